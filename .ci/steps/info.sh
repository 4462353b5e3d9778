step "Info in Emacs, info and install-info"
need emacs:emacs-nox info:info install-info:install-info script:bsdutils automake:automake autoreconf:autoconf make:make
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/readers"
node packages/cli/test/info/readers.js "$work/readers"

step "An Automake project with keybook-makeinfo as MAKEINFO"
makeinfo=$PWD/packages/cli/bin/keybook-makeinfo.js
cp -R packages/cli/test/info/project "$work/project"
cd "$work/project"
# Automake wants this file for printing, which is not done here.
touch texinfo.tex
autoreconf --install 2>/dev/null
./configure --quiet --prefix="$work/installed"
make --silent MAKEINFO="$makeinfo" info html install-info install-html
grep -q "produced by Keybook" greet.info
info --file "$work/installed/share/info/greet.info" --node "Invoking greet" --output - | grep "‘Control-c’"
grep -q "for Greet 1.2" "$work/installed/share/doc/greet/greet.html/index.html"
test -f greet.html/Invoking-greet.html
