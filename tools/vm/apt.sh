# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# A private apt, which downloads for other architectures and leaves the machine's own alone.

HOST_SUITE=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)

# debian_sources: the machine's own Debian archives, as "URI SUITE" lines
debian_sources() {
	# shellcheck disable=SC2016
	apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE)' \
		'Created-By: Packages' 'Component: main' |
		grep -E " $HOST_SUITE(-security|-updates)?\$" | sort -u
}

# sources_for SUITE: a sources.list on the machine's own mirrors.
# Backports come with their source, and with the release that they build on.
sources_for() {
	local own

	own=$(unset APT_CONFIG && debian_sources) || die "apt has no source for Debian $HOST_SUITE"
	awk -v host="$HOST_SUITE" -v suite="$1" -v base="${1%-backports}" '
		$2 == host && suite != base {
			print "deb", $1, suite, "main"
			print "deb-src", $1, suite, "main"
		}
		{ sub(host, base, $2); print "deb", $0, "main" }' <<<"$own"
}

# apt_open ARCH [SUITE]: points apt-get and apt-cache at fresh lists for ARCH
apt_open() {
	local suite=${2:-$HOST_SUITE}
	local dir=$CACHE/apt/$suite-$1

	mkdir -p "$dir"/{lists/partial,cache/archives/partial,empty}
	(
		flock 9
		[ -n "$(find "$dir" -maxdepth 1 -name updated -mmin -60)" ] ||
			apt_update "$dir" "$1" "$suite"
	) 9>"$dir/lock"
	export APT_CONFIG=$dir/apt.conf
}

# apt_update DIR ARCH SUITE
apt_update() {
	local dir=$1

	: >"$dir/status"
	sources_for "$3" >"$dir/sources.list"
	cat >"$dir/apt.conf.new" <<-END
		APT::Architecture "$2";
		APT::Architectures { "$2"; };
		APT::Install-Recommends "false";
		APT::Sandbox::User "$(id -un)";
		Acquire::Languages "none";
		Acquire::Retries "3";
		Dir::State "$dir";
		Dir::State::status "$dir/status";
		Dir::Cache "$dir/cache";
		Dir::Etc::SourceList "$dir/sources.list";
		Dir::Etc::SourceParts "$dir/empty";
		Dir::Etc::Preferences "$dir/preferences";
		Dir::Etc::PreferencesParts "$dir/empty";
	END
	mv "$dir/apt.conf.new" "$dir/apt.conf"
	# Rank the backports' kernel packages with the release's, or apt would pass them over.
	printf 'Package: linux-*\nPin: release n=*-backports\nPin-Priority: 500\n' >"$dir/preferences"
	# Drop the machine's apt hooks, which would act on the machine's package cache.
	printf '#clear APT::Update::%s;\n' Pre-Invoke Post-Invoke Post-Invoke-Success \
		>"$dir/no-hooks.conf"
	APT_CONFIG=$dir/apt.conf quietly apt-get -c "$dir/no-hooks.conf" --error-on=any update
	touch "$dir/updated"
}

# apt_depends PACKAGE PATTERN: the direct dependencies of its newest version that match
apt_depends() {
	apt-cache depends "$1" | sed -n 's/^ *|\?Depends: //p' | grep -E -- "$2" ||
		die "$1 depends on no package like $2"
}

# apt_closure PACKAGE...: them and all that they depend on
apt_closure() {
	apt-get -s install "$@" | awk '$1 == "Inst" { print $2 }'
}

# apt_unpack DIR PACKAGE...
apt_unpack() {
	local dir=$1 debs deb
	shift

	mkdir -p "$dir"
	debs=$(mktemp -d "$dir/debs.XXXXXX")
	(cd "$debs" && quietly apt-get download "$@")
	for deb in "$debs"/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$dir"
	done
	rm -r "$debs"
}

# merged_usr DIR: an empty root whose /bin, /sbin and /lib lead into /usr
merged_usr() {
	local dir

	for dir in bin sbin lib; do
		mkdir -p "$1/usr/$dir"
		ln -s "usr/$dir" "$1/$dir"
	done
}
