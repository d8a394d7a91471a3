#!/bin/bash
# usage: assemble.sh SOURCE.smali OUTPUT.dex
# A source holds many classes, and names the commonest platform types without their packages.
set -euo pipefail

classes=$(mktemp -d)
trap 'rm -rf "$classes"' EXIT

sed -E \
  -e 's#L(Object|String|StringBuilder|Class|Runnable);#Ljava/lang/\1;#g' \
  -e 's#L(Intent|Context|ComponentName);#Landroid/content/\1;#g' \
  -e 's#L(Activity|Service|PendingIntent|TaskStackBuilder);#Landroid/app/\1;#g' \
  -e 's#L(View|View[$]OnClickListener);#Landroid/view/\1;#g' \
  "$1" | csplit --quiet --elide-empty-files --prefix "$classes/" --suffix-format '%03d.smali' \
  - '%^\.class%' '/^\.class/' '{*}'

rm -f "$2"
JAVA_TOOL_OPTIONS=-XX:TieredStopAtLevel=1 smali assemble --api 26 --output "$2" "$classes" \
  2>"$classes/errors"
# smali exits with 0 whatever happens.
[[ -s $2 ]] || { cat "$classes/errors" >&2; exit 1; }
