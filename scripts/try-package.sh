#!/usr/bin/env bash
# Installs the package outside the checkout, runs both main jobs, and compiles a program against the library.
# usage: scripts/try-package.sh [tarball|git]   (git takes the last commit)
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if [ "${1:-tarball}" = git ]; then
  package="git+file://$checkout"
else
  (cd "$checkout" && npm pack --silent --pack-destination "$work" >/dev/null)
  package=$(echo "$work"/*.tgz)
fi

cd "$work"
echo '{ "private": true, "type": "module" }' >package.json
npm install --silent --prefer-offline "$package"
cp -r node_modules/hueport/examples/. .
cp "$checkout/test/package/program.ts" .
"$checkout/node_modules/.bin/tsc" --strict --target es2022 --module nodenext program.ts

export PATH="$work/node_modules/.bin:$PATH" HOME="$work/home"
unset XDG_CONFIG_HOME XDG_CACHE_HOME XDG_DATA_HOME XDG_STATE_HOME
spex-convert theme.css --output converted.css
hueport convert theme.css --output - | cmp - converted.css
hueport render converted.css --source wallpaper.svg --strict | grep -q 'color: #[0-9A-F]\{6\};'
hueport slides new wallpaper.svg --name talk --output themes
hueport slides check themes/talk.yaml --strict
node program.js
echo "The package works after a ${1:-tarball} install."
