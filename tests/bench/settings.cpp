#include <flint/nmod_mat.h>
#include <fmt/format.h>

#include "bench/bench.hpp"
#include "checker/support/eliminate.hpp"
#include "support/schemes.hpp"

namespace pircheck::bench {

namespace {

void bench_dense(Column size, Element prime) {
  testing::Seeded dice(size);
  FlatRows<Entry> rows;
  nmod_mat_t matrix;
  nmod_mat_init(matrix, size, size, prime);
  for (Column row = 0; row < size; ++row) {
    for (Column column = 0; column < size; ++column) {
      const auto value = static_cast<Element>(dice.below(prime));
      nmod_mat_entry(matrix, row, column) = value;
      if (value != 0) rows.push({column, value});
    }
    rows.end_row();
  }
  std::size_t rank = 0;
  const Seconds flint = time_of([&] { rank = static_cast<std::size_t>(nmod_mat_rank(matrix)); });
  nmod_mat_clear(matrix);
  const Seconds ours = time_of([&] {
    Echelon echelon;
    eliminate(Field(prime), rows, size, echelon, {});
    ensure(echelon.rank() == rank, "the ranks differ");
  });
  report({fmt::format("dense elimination, {0} × {0} over GF({1})", size, prime),
          fmt::format("FLINT's `nmod_mat_rank`: {:.3f} s", flint),
          fmt::format("{:.3f} s, {:.2f} times that", ours, ours / flint)});
}

// Many small systems, on each of which Z3 could be asked.
void bench_second_opinion(const Workplace& place, const std::string& name) {
  const std::string file = std::filesystem::path(__FILE__).parent_path().parent_path() / "settings" / name;
  report({fmt::format("`verify {}`", name),
          fmt::format("`--decoder linear`: {:.2f} s", cost_of(place, {"verify", file, "--decoder", "linear"}).time),
          cost_of(place, std::vector<std::string>{"verify", file}).text()});
}

}  // namespace

void bench_settings(const Workplace& place) {
  for (const char* name : {"csa-N9K5X2T3.pir", "goldberg-N10t3U2B2K8.pir", "shah-h-names-K8.pir"})
    bench_second_opinion(place, name);
  bench_dense(500, 257);
  bench_dense(2'000, 2);
  bench_dense(2'000, 257);
  bench_dense(1'000, 2'147'483'647);
  for (const char* scheme : {"sun-jafar-colluding --collude 2 -N 4 -K 4", "sun-jafar-colluding --collude 2 -N 4 -K 5",
                             "sun-jafar-colluding --collude 2 --absent 1 -N 5 -K 4",
                             "banawan-ulukus --coded 3 -N 5 -K 6", "sun-jafar-symmetric -N 5 -K 100"}) {
    report({fmt::format("`verify --scheme {}`", scheme), "",
            cost_of(place, fmt::format("verify --scheme {}", scheme)).text()});
  }
}

}  // namespace pircheck::bench
