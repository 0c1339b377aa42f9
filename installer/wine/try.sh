#!/usr/bin/env bash
# Installs the package under Wine as a user with a Japanese name, uses it, and removes it.
#
#     xvfb-run -a bash installer/wine/try.sh dist/Proofreader-VERSION-setup.exe [PYTEST ARGUMENTS]
#
# With arguments for pytest, it runs those tests with the installed Python too.
# Needs Debian's wine64 and gcc-mingw-w64-x86-64-win32, and the locale ja_JP.UTF-8.
set -euo pipefail
setup=$(realpath "$1")
shift
cd "$(dirname "$0")/../.."
WINEPREFIX=$(mktemp -d)
trap 'wineserver -k; rm -rf "$WINEPREFIX"' EXIT
export WINEPREFIX WINEDEBUG=-all WINEDLLOVERRIDES="ucrtbase=n,b;winedbg.exe=d;mscoree,mshtml=" USER=編集部 LC_ALL=ja_JP.UTF-8
unset PROOFREADER_CACHE_DIR PROOFREADER_DATA_DIR
home=$WINEPREFIX/drive_c/users/$USER
program=$home/AppData/Local/Programs/Proofreader
shortcut="$home/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Proofreader.lnk"

# Under Wine, Python needs its standard streams to be pipes.
run() { true | wine "$@" 2> >(cat >&2) | cat; }
is_offered() { run reg query 'HKCU\Software\Classes\.docx\OpenWithProgids' /v Proofreader.Manuscript >/dev/null; }

run winecfg -v win10 >/dev/null
system=$WINEPREFIX/drive_c/windows/system32
x86_64-w64-mingw32-gcc -shared -o "$system/bcryptprimitives.dll" installer/wine/random.c -ladvapi32
x86_64-w64-mingw32-gcc -shared -o "$system/colours.dll" installer/wine/colours.c
run reg add 'HKLM\Software\Microsoft\WindowsRuntime\ActivatableClassId\Windows.UI.ViewManagement.UISettings' \
    /v DllPath /d 'C:\windows\system32\colours.dll' >/dev/null

run "$setup" /S
test -f "$shortcut"
is_offered
cp tests/compatibility/version-1/recovery/word/source "$home/原稿.docx"
(cd "$home" && run "$program/python/python.exe" -c "
from proofreader.formats import open_document
word = open_document('原稿.docx')
word.save(word.path, [word.lines[0] + '受付のコンピユーターを替えた。', *word.lines[1:]])")
report=$(cd "$home" && run cmd /c 'AppData\Local\Programs\Proofreader\bin\proofreader.cmd' check --deep --format json '*.docx' || true)
python3 -c 'import json, sys; (file,) = json.loads(sys.argv[1])["files"]; print(file); assert file["check"] == "deep" and file["findings"]' "$report"

if [ $# -gt 0 ]; then
    # The tests need what the package leaves out, and must not find the model that it ships.
    rm -r "$program/python/bundled"
    requirements=$(python3 -c 'import tomllib; print(*tomllib.load(open("pyproject.toml", "rb"))["project"]["optional-dependencies"]["test"])')
    # shellcheck disable=SC2086
    python3 -m pip install --quiet --upgrade --target "$program/python/Lib/site-packages" --platform win_amd64 \
        --only-binary :all: $requirements colorama janome 'PySide6-Essentials==6.8.*'
    printf 'Z:%s\nDLLs\nLib\nLib/site-packages\n' "$PWD" >"$(echo "$program"/python/*._pth)"
    mkdir "$WINEPREFIX/drive_c/fonts"
    cp "$(fc-match --format '%{file}' 'Noto Sans CJK JP')" "$WINEPREFIX/drive_c/fonts"
    # Wine hides variables that begin with QT_, and takes them under these names.
    WINEQT_QPA_PLATFORM=offscreen WINEQT_QPA_FONTDIR=C:/fonts run "$program/python/python.exe" -m pytest "$@"
fi

run "$program/uninstall.exe" /S
wineserver -w
if [ -e "$program" ] || [ -e "$shortcut" ] || is_offered; then
    echo "The uninstaller left something behind." >&2
    exit 1
fi
echo "Installed, used and removed."
