# Sourced by the other scripts: installs what is missing on Debian or Ubuntu.
#
# QGIS is the distribution's own, unless GAUSS_LAMBERT_CONDA names a conda environment that holds one.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
WHEELS=$ROOT/wheels
CONDA_QGIS=${GAUSS_LAMBERT_CONDA:-}
# The distribution's bindings belong to its own Python, which may not be first on the path.
SYSTEM_PYTHON=/usr/bin/python3
QGIS_PACKAGES="qgis python3-qgis qgis-providers python3-gdal python3-numpy"
PYTHON_PACKAGES="python3-venv python3-pyproj python3-setuptools python3-wheel"
TOOL_PACKAGES="git qttools5-dev-tools fonts-dejavu-core xvfb xauth poppler-utils"
export QT_QPA_PLATFORM=${QT_QPA_PLATFORM:-offscreen}

if [ -n "$CONDA_QGIS" ]; then
    QGIS_BIN=$CONDA_QGIS/bin VENV=$CONDA_QGIS/venv
    # A test may have started this script, and the distribution's programs must not inherit conda's settings.
    PATH=${PATH#"$QGIS_BIN":}
    unset PYTHONPATH QT_PLUGIN_PATH QGIS_PREFIX_PATH GDAL_DATA GDAL_DRIVER_PATH PROJ_DATA PROJ_LIB
else
    QGIS_BIN=/usr/bin VENV=${GAUSS_LAMBERT_VENV:-$ROOT/.venv}
fi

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

# Ask for the distribution's packages before this, as it may turn conda's settings on.
need_qgis() {
    if [ -z "$CONDA_QGIS" ]; then
        need_packages $QGIS_PACKAGES "$@"
        # From a virtual environment, pyproj can't find the distribution's database by itself.
        export PROJ_DATA=${PROJ_DATA:-/usr/share/proj} PROJ_LIB=${PROJ_LIB:-/usr/share/proj}
        return
    fi
    export CONDA_PREFIX=$CONDA_QGIS PATH=$QGIS_BIN:$PATH
    # Conda's scripts read variables that are not set.
    set +u
    local part
    for part in gdal proj4 qgis; do source "$CONDA_QGIS/etc/conda/activate.d/$part-activate.sh"; done
    set -u
    # They leave an empty entry, which would put the working folder on Python's path, and they let PROJ download grids.
    export PYTHONPATH=${PYTHONPATH%:} PROJ_NETWORK=OFF
}

has_wheels() {
    [ "$(sha256sum "$WHEELS"/*.whl 2>/dev/null | cut -d' ' -f1 | sort)" = \
        "$(sed -n 's/.*--hash=sha256://p' "$ROOT/scripts/wheels.txt" | sort)" ]
}

# Leaves exactly the pinned wheels in $WHEELS, where the plugin looks for them. Ask for this before need_qgis.
need_wheels() {
    has_wheels && return
    need_packages python3-pip
    mkdir -p "$WHEELS"
    (
        flock 9
        has_wheels && exit
        echo "Downloading the wheels of scripts/wheels.txt" >&2
        rm -f "$WHEELS"/*.whl
        "$SYSTEM_PYTHON" -m pip download -q --no-deps --require-hashes -r "$ROOT/scripts/wheels.txt" -d "$WHEELS" \
            --only-binary :all: --python-version 3.9 --implementation py --abi none --platform any >&2
    ) 9<"$WHEELS"
}

need_tools() {
    need_packages $TOOL_PACKAGES
    cmp -s "$ROOT/scripts/wheels.txt" "$VENV/wheels.txt" || need_wheels
    need_qgis $PYTHON_PACKAGES
    if ! cmp -s "$ROOT/scripts/requirements.txt" "$VENV/requirements.txt"; then
        # Making it again would hide QGIS and numpy for a while from any test that is running.
        [ -e "$VENV/requirements.txt" ] || "$QGIS_BIN/python3" -m venv --system-site-packages "$VENV"
        "$VENV/bin/python" -m pip install -q -r "$ROOT/scripts/requirements.txt" >&2
        cp "$ROOT/scripts/requirements.txt" "$VENV/requirements.txt"
    fi
    if ! cmp -s "$ROOT/scripts/wheels.txt" "$VENV/wheels.txt"; then
        # By their names, pip would take compiled builds, which users don't have.
        "$VENV/bin/python" -m pip install -q --no-index --no-deps --force-reinstall "$WHEELS"/*.whl >&2
        cp "$ROOT/scripts/wheels.txt" "$VENV/wheels.txt"
    fi
}

# Real files of instruments, for the tests. Total Open Station has them in its source archive, and not in its wheel.
need_field_books() {
    [ ! -d "$VENV/sample_data" ] || return 0
    local work
    work=$(mktemp -d "$VENV/download.XXXXXX")
    "$VENV/bin/python" -m pip download -q --no-deps --no-binary totalopenstation -d "$work" \
        "$(grep '^totalopenstation==' "$ROOT/scripts/requirements.txt")" >&2
    tar -xzf "$work"/*.tar.gz -C "$work" --strip-components=1 --wildcards '*/sample_data'
    mv "$work/sample_data" "$VENV"
    rm -rf "$work"
}

# Runs qgis_process in the profile folder $PROFILE, apart from the user's own settings.
qgis_in_profile() {
    # Debian 12's qgis_process is a wrapper that passes an option which the program rejects.
    local program=$QGIS_BIN/qgis_process
    [ ! -e "$program.bin" ] || program=$program.bin
    PROJ_USER_WRITABLE_DIRECTORY=${PROJ_USER_WRITABLE_DIRECTORY:-${XDG_DATA_HOME:-$HOME/.local/share}/proj} \
        QGIS_CUSTOM_CONFIG_PATH=$PROFILE HOME=$PROFILE XDG_RUNTIME_DIR=$PROFILE PATH=$QGIS_BIN:$PATH \
        LC_ALL=${LC_ALL:-C.UTF-8} "$program" "$@"
}
