# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# For the host and the guest. Needs tap.sh.

# cases PROGRAM: each case of a program on check.h passes, and the library prints nothing in it
cases() {
	cases_names=$("$1") || fail "$1 lists its cases"
	while read -r cases_name; do
		is "$cases_name" "$("$1" "$cases_name" 2>&1 </dev/null; echo "status $?")" "status 0"
	done <<-END
		$cases_names
	END
}
