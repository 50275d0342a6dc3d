#!/usr/bin/env bash
# Writes the files of this folder anew, with release 1.0.0 in desktop QGIS and a fresh profile.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
root=$(git -C "$here" rev-parse --show-toplevel)
home=$(mktemp -d)
trap 'rm -rf "$home"' EXIT
profile=$home/profiles/default
plugin=$profile/python/plugins/gauss_lambert
mkdir -p "$plugin" "$profile/QGIS" "$home/proj"
git -C "$root" archive 17bf595 | tar -x -C "$plugin"
cat >"$profile/QGIS/QGIS3.ini" <<'INI'
[PythonPlugins]
gauss_lambert=true
[app]
projections\promptWhenMultipleTransformsExist=false
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
INI
cp "$plugin"/examples/{*.model3,archive_list.csv} "$here"

cd "$here"
env -i PATH=/usr/bin:/bin HOME="$home" LC_ALL=C.UTF-8 PYTHONDONTWRITEBYTECODE=1 \
    PROJ_USER_WRITABLE_DIRECTORY="$home/proj" TRIANGULATION="$root/../shared/data/nls/fi_nls_ykj_etrs35fin.json" \
    xvfb-run -a timeout 120 qgis --nologo --noversioncheck --profiles-path "$home" --code "$here/write.py"
cp "$profile/qgis.db" .
sed -n '/^\[gauss_lambert]/,/^$/{/./p}' "$profile/QGIS/QGIS3.ini" >settings.ini
