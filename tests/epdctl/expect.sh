# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Checks on one run of epdctl, for the host and the guest. Needs tap.sh.

# run COMMAND...: sets status, said (standard error) and printed (standard output)
run() {
	"$@" >"$work/printed" 2>"$work/said"
	status=$?
	said=$(cat "$work/said")
	printed=$(cat "$work/printed")
}

# says NAME STATUS PATTERN COMMAND...: it exits with STATUS, and prints one line that matches
says() {
	says_name=$1 says_status=$2 says_pattern=$3
	shift 3
	run "$@"
	if [ "$status" = "$says_status" ] && [ "$(wc -l <"$work/said")" -eq 1 ] &&
		grep -Eq -- "^epdctl: .*$says_pattern" "$work/said" && [ -z "$printed" ]; then
		pass "$says_name"
	else
		fail "$says_name" "got:      $status, $said$printed" \
			"expected: $says_status, /$says_pattern/"
	fi
}

# silent NAME COMMAND...: it succeeds and prints nothing
silent() {
	silent_name=$1
	shift
	run "$@"
	is "$silent_name" "$status $said$printed" "0 "
}

# finds NAME 'VERDICT STEP' PATTERN COMMAND...: doctor prints that finding. After FAIL it exits with 12.
finds() {
	finds_name=$1 finds_verdict=$2 finds_pattern=$3 finds_end="0 "
	shift 3
	run "$@"
	[ "${finds_verdict% *}" != FAIL ] ||
		finds_end="12 epdctl: the first step that fails is: ${finds_verdict#* }"
	if [ "$status $said" = "$finds_end" ] &&
		tr -s ' \n' ' ' <"$work/printed" | grep -Eq -- "$finds_verdict $finds_pattern"; then
		pass "$finds_name"
	else
		fail "$finds_name" "got: $status, $said" "$printed" "expected: /$finds_pattern/"
	fi
}

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
