#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
# Descriptions that are installed as firmware: edited copies draw, and bad files are refused.
# shellcheck source=tests/driver/lib.sh
. tests/driver/lib.sh

files=$(mktemp -d)
trap 'rm -r "$files"' EXIT
cp tests/driver/guest/{lib,installed}.sh tests/epdctl/samples/version-1.bin "$files"

# forge NAME FROM TO: the sample with other bytes and a right checksum, which no compiler would write
forge() {
	/usr/bin/python3 - "$files/version-1.bin" "$2" "$3" >"$files/$1.bin" <<-'END'
		import sys, zlib
		data = open(sys.argv[1], "rb").read()
		body = data[12:].replace(bytes.fromhex(sys.argv[2]), bytes.fromhex(sys.argv[3]))
		sys.stdout.buffer.write(data[:8] + zlib.crc32(body).to_bytes(4, "little") + body)
	END
}

forge command 00ff060003 00ffa00003
forge voltage 03002b2b03 03ff2b2b03

# own CONTROLLER NAME WIDTH HEIGHT
own() {
	echo "--panel generic,controller=$1,panel=$2 --wired width=$3,height=$4 --may-not-bind"
}

guest installed "--in $files $(own ssd1680 my-glass 152 200) $(own uc8151 version-1 104 212)
	$(own uc8151 ../version-1 104 212) $(own uc8151 version-1,width=104 104 212)
	$(own uc8179 version-1 104 212) $(own uc8151 renamed 104 212)" \
	". /in/lib.sh; . /in/installed.sh; tap_done"
tap_done
