#include "support/catch.hpp"
#include "support/reference.hpp"
#include "support/schemes.hpp"

namespace pircheck::testing {

TEST_CASE("Algorithm 1 gives the paper's tables for N=K=2") {
  const Scheme table = read_text(R"(want 1
    DB1: a1, b1, a3+b2
    DB2: a2, b2, a4+b1
    want 2
    DB1: a1, b1, a2+b3
    DB2: a2, b2, a1+b4)");
  CHECK(algorithm_1(2, 2).rows == table.rows);
  CHECK(algorithm_1(2, 2).query_starts == table.query_starts);
}

TEST_CASE("Algorithm 1 gives the paper's ordered tables for N=K=3, with the misprint mended") {
  const Scheme table = read_text(R"(want 1
    DB1: a1, b1, c1, a4+b2, a6+b3, a5+c2, a7+c3, b4+c4, b5+c5, a16+b6+c6, a17+b7+c7, a18+b8+c8, a19+b9+c9
    DB2: a2, b2, c2, a8+b1, a10+b3, a9+c1, a11+c3, b6+c6, b7+c7, a20+b4+c4, a21+b5+c5, a22+b8+c8, a23+b9+c9
    DB3: a3, b3, c3, a12+b1, a14+b2, a13+c1, a15+c2, b8+c8, b9+c9, a24+b4+c4, a25+b5+c5, a26+b6+c6, a27+b7+c7
    want 2
    DB1: a1, b1, c1, a2+b4, a3+b6, a4+c4, a5+c5, b5+c2, b7+c3, a6+b16+c6, a7+b17+c7, a8+b18+c8, a9+b19+c9
    DB2: a2, b2, c2, a1+b8, a3+b10, a6+c6, a7+c7, b9+c1, b11+c3, a4+b20+c4, a5+b21+c5, a8+b22+c8, a9+b23+c9
    DB3: a3, b3, c3, a1+b12, a2+b14, a8+c8, a9+c9, b13+c1, b15+c2, a4+b24+c4, a5+b25+c5, a6+b26+c6, a7+b27+c7
    want 3
    DB1: a1, b1, c1, a4+b4, a5+b5, a2+c4, a3+c6, b2+c5, b3+c7, a6+b6+c16, a7+b7+c17, a8+b8+c18, a9+b9+c19
    DB2: a2, b2, c2, a6+b6, a7+b7, a1+c8, a3+c10, b1+c9, b3+c11, a4+b4+c20, a5+b5+c21, a8+b8+c22, a9+b9+c23
    DB3: a3, b3, c3, a8+b8, a9+b9, a1+c12, a2+c14, b1+c13, b2+c15, a4+b4+c24, a5+b5+c25, a6+b6+c26, a7+b7+c27)");
  CHECK(algorithm_1(3, 3).rows == table.rows);
  CHECK(algorithm_1(3, 3).query_starts == table.query_starts);
}

TEST_CASE("one database is asked for everything") { check_holds(written(algorithm_1(1, 3)), "want 2\nDB1: a, b, c\n"); }

TEST_CASE("the digits of Tian, Sun and Chen sum to the database's number") {
  const Scheme scheme = build(tian_sun_chen, DatabaseCount(3), MessageCount(2));
  check_holds(written(scheme), "want 1 with 1/3\nDB1: -\nDB2: a1\nDB3: a2\n");
  check_holds(written(scheme), "want 2 with 1/3\nDB1: a1+b2\nDB2: a1\nDB3: a1+b1\n");
  CHECK(plain_distance(scheme) == 0);
  CHECK(plain_decodable(scheme));
  CHECK(plain_download(scheme) == fraction(8, 3));
}

TEST_CASE("sizes past a limit are refused with the size") {
  check_holds(error_of<InputError>([] { algorithm_1(2, 64); }),
              "18,446,744,073,709,551,616 symbols a message, and the limit is");
  check_holds(error_of<InputError>([] { build(tian_sun_chen, DatabaseCount(2), MessageCount(40)); }),
              "cases, and the limit is");
  check_holds(error_of<InputError>([] { build(tian_sun_chen, DatabaseCount(1), MessageCount(2)); }), "needs N >= 2");
}

TEST_CASE("every format reads back as the scheme that was written") {
  std::vector<Scheme> schemes{
      algorithm_1(1, 1), algorithm_1(1, 30), algorithm_1(3, 4), build(tian_sun_chen, DatabaseCount(2), MessageCount(3)),
      read_text("messages my_file W7\nclaim rate 1/3\nwant 1\nDB1: my_file2, 0\nwant W7\nDB1: W_{7,1}")};
  for (std::uint32_t seed = 0; seed < 60; ++seed) schemes.push_back(read_text(random_scheme_text(seed)));
  for (const Scheme& scheme : schemes) {
    for (const SchemeFormat format : {SchemeFormat::text, SchemeFormat::pir, SchemeFormat::latex}) {
      const Scheme again = read_text(written(scheme, format));
      CHECK(written(again) == written(scheme));
      CHECK(Settings(again) == Settings(scheme));
    }
  }
}

}  // namespace pircheck::testing
