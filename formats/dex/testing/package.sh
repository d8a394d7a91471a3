#!/bin/bash
# usage: package.sh FRAMEWORK_RES_APK
# Packs the current folder's helpers.dex and second.dex as an APK, whole and cut short.
set -euo pipefail

pack() {
  aapt package -f -M "$(dirname "$0")/AndroidManifest.xml" -I "$2" -F "$1"
  aapt add "$1" classes.dex classes2.dex >/dev/null
}

cp helpers.dex classes.dex
cp second.dex classes2.dex
pack multidex.apk "$1"
head -c 200 second.dex >classes2.dex
pack damaged.apk "$1"
