# Each word of a command line is used as it was typed, and no output destroys a user's file.
source "$(dirname "$0")/support.sh"
cp "$root/examples/paper/example-2x2.pir" good.pir
cp "$root/examples/broken/biased-coin.pir" bad.pir
cp bad.pir original

refuses "empty value" verify --html= bad.pir good.pir
refuses "needs a value" verify --html "" bad.pir good.pir
refuses "needs a value" verify good.pir --html
refuses "an argument is empty" verify "" good.pir
refuses "the flag --json follows it" verify good.pir --junit --json
refuses "the flag -K follows it" verify -N -K 2
refuses "the flag -- follows it" verify --html -- good.pir
refuses "not a command" -- verify good.pir
absent ./--json

cp bad.pir bad.txt
ln -s bad.pir link.html
iconv -t UTF-16 bad.pir >wide
echo 'I(X;Y) <= H(X)' >problem
for victim in bad.pir bad.txt link.html wide problem; do
  cp "$victim" before
  for flag in --html --junit --certificate; do refuses "would replace a scheme" verify $flag "$victim" good.pir; done
  refuses "would replace a scheme" prove 'H(X) >= 0' --certificate "$victim"
  refuses "would replace a scheme" converse -N 2 -K 2 --certificate "$victim"
  refuses "would replace a scheme" capacity -N 2 -K 2 --plot "$victim"
  same "$victim" before
done
refuses "only a scheme" verify --html new.pir good.pir
for again in 1 2; do exits 0 verify good.pir --html page --junit results --certificate proof; done

# Brackets, a command's name and a leading dash are parts of a file's name.
cp good.pir x.pir
for name in '[x.pir]' '[x.pir,x.pir]' show ++ -x.pir; do
  cp -- bad.pir "$name"
  exits 1 verify good.pir -- "$name"
  holds out "of 2 schemes, 1 pass, 1 fail"
done
exits 1 verify '[x.pir]'
exits 0 retrieve -N2 --want=1 -ocopy '[x.pir]' good.pir
same copy bad.pir
exits 0 prove '-H(X) <= 0' --given '-H(Y) >= -1'

# Descriptors.
closed() { "$program" "$@" 2>err >&- 3>&- && fail "pircheck $* wrote to a closed descriptor" || [ $? = 2 ]; }
closed retrieve -N 2 --want 1 -o - good.pir bad.pir
closed retrieve -N 2 --want 1 -o /dev/fd/3 good.pir bad.pir
holds err "descriptor 3 is not open"
closed verify good.pir
exits 0 retrieve -N 2 --want 2 -o /dev/fd/3 good.pir bad.pir 3>copy
same copy bad.pir
refuses "would replace" retrieve -N 2 --want 2 -o /dev/fd/3 good.pir bad.pir 3>>bad.pir
ln -s /dev/stdout to-stdout
for path in /proc/self/fd/1 /dev/fd/1 to-stdout log; do
  echo earlier >log
  "$program" verify good.pir --junit $path >>log
  holds log earlier
  holds log "pass: private"
  holds log "<testsuites"
done
same bad.pir original

# A link is followed, also to a file that is not there yet.
mkdir kept
ln -s kept/first.xml link.xml
ln -s link.xml outer.xml
exits 0 verify -N 2 -K 2 --junit outer.xml
[ -L outer.xml ] && [ -L link.xml ] || fail "a link was replaced"
holds kept/first.xml testsuite
ln -s loop.xml loop.xml
refuses "cannot write loop.xml" verify -N 2 -K 2 --junit loop.xml

launcher=(env TMPDIR="$PWD/absent")
refuses "set TMPDIR" capacity -N 2 -K 2 --plot -
launcher=(env TMPDIR="$PWD/kept")
exits 0 capacity -N 2 -K 2 --plot -
[ "$(ls -A kept)" = first.xml ] || fail "the spool was left behind"
