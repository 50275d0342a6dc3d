# Sourced by the other scripts: installs what is missing on Debian or Ubuntu.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
VENV=${GAUSS_LAMBERT_VENV:-$ROOT/.venv}
# QGIS's bindings belong to the distribution's Python, which may not be first on the path.
SYSTEM_PYTHON=/usr/bin/python3
QGIS_PACKAGES="qgis python3-qgis qgis-providers python3-gdal python3-numpy"
TOOL_PACKAGES="git python3-venv python3-pyproj python3-setuptools python3-wheel qttools5-dev-tools fonts-dejavu-core"
export QT_QPA_PLATFORM=${QT_QPA_PLATFORM:-offscreen}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

need_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This script installs with apt, on Debian or Ubuntu. It needs: $*" >&2
        exit 1
    fi
    local package missing=()
    for package in "$@"; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} = 0 ] && return
    echo "Installing ${missing[*]}" >&2
    as_root apt-get update -qq >&2 || echo "Some package lists could not be updated." >&2
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

need_qgis() {
    need_packages $QGIS_PACKAGES
}

need_tools() {
    need_packages $QGIS_PACKAGES $TOOL_PACKAGES
    # From a virtual environment, pyproj can't find the distribution's database by itself.
    export PROJ_DATA=${PROJ_DATA:-/usr/share/proj} PROJ_LIB=${PROJ_LIB:-/usr/share/proj}
    cmp -s "$ROOT/scripts/requirements.txt" "$VENV/requirements.txt" && return
    "$SYSTEM_PYTHON" -m venv --system-site-packages "$VENV"
    "$VENV/bin/python" -m pip install -q -r "$ROOT/scripts/requirements.txt" >&2
    cp "$ROOT/scripts/requirements.txt" "$VENV/requirements.txt"
}

# Runs qgis_process in the profile folder $PROFILE, apart from the user's own settings.
qgis_in_profile() {
    # Debian 12's qgis_process is a wrapper that passes an option which the program rejects.
    local program
    program=$(command -v qgis_process.bin || command -v qgis_process)
    PROJ_USER_WRITABLE_DIRECTORY=${PROJ_USER_WRITABLE_DIRECTORY:-${XDG_DATA_HOME:-$HOME/.local/share}/proj} \
        QGIS_CUSTOM_CONFIG_PATH=$PROFILE HOME=$PROFILE XDG_RUNTIME_DIR=$PROFILE PATH=/usr/bin:$PATH \
        LC_ALL=${LC_ALL:-C.UTF-8} "$program" "$@"
}
