#!/bin/sh
# deb.sh BUILD VERSION: packs BUILD/swarf as BUILD/swarf_VERSION_ARCHITECTURE.deb.
# Run from the top of the source tree. It needs no root.
set -eu
umask 022

build=$1 version=$2
architecture=$(dpkg --print-architecture)
address=$(git config user.email 2>/dev/null || true)
work=$build/deb
root=$work/debian/swarf

rm -rf "$work"
trap 'rm -rf "$work"' EXIT
sh make/install.sh install "$root" /usr "$build/swarf" >/dev/null
strip "$root/usr/bin/swarf"
gzip -9n "$root"/usr/share/man/*/*
mkdir "$root/DEBIAN"

# dpkg-shlibdeps works only in what looks like a source package.
echo 'Source: swarf' >"$work/debian/control"
depends=$(cd "$work" && dpkg-shlibdeps -O debian/swarf/usr/bin/swarf)

cat - packaging/deb-control >"$root/DEBIAN/control" <<END
Package: swarf
Version: $version
Architecture: $architecture
Maintainer: swarf maintainers <${address:-maintainers@example.org}>
Installed-Size: $(du -sk --apparent-size "$root/usr" | cut -f1)
Depends: ${depends#shlibs:Depends=}
END
(cd "$root" && find usr -type f | LC_ALL=C sort | xargs -d '\n' md5sum >DEBIAN/md5sums)

package=$build/swarf_${version}_$architecture.deb
dpkg-deb --root-owner-group --build "$root" "$package" >/dev/null
echo "Built $package"
