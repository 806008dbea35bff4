#!/bin/sh
# Lays out all that the Docker image holds: scripts/image_root.sh dist/linux-x64 ROOT
set -eu
from=$1 root=$2
bin=$root/usr/local/bin

mkdir -p "$bin" "$root/usr/share/doc/gui-image-studio"
cp "$from/gui-image-studio" "$bin/"
cp "$from"/*.txt "$root/usr/share/doc/gui-image-studio/"
for command in generate create-samples designer process; do
  ln -s gui-image-studio "$bin/gui-image-studio-$command"
done

# The loader and the few libraries that the runtime is linked to, with their licences.
libraries=$(ldd "$from/gui-image-studio" | grep -o '/[^ ]*')
for library in $libraries; do
  mkdir -p "$root$(dirname "$library")"
  cp -L "$library" "$root$library"
done
for package in libc6 libgcc-s1; do
  cp -L "/usr/share/doc/$package/copyright" "$root/usr/share/doc/$package.txt"
done

# Whoever `--user` names can write in both.
mkdir -m 1777 "$root/tmp" "$root/workspace"
