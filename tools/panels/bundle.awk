# SPDX-License-Identifier: GPL-2.0-only
# Usage: awk -f bundle.awk panels/*/*.yaml
# Prints the files as C, so that epdctl has them with their comments and sources.

BEGIN {
	print "#include \"tools/panels/document.h\"\n"
	print "const struct bundled bundle[] = {"
}

FNR == 1 {
	name = FILENAME
	gsub(/^panels\/|\.yaml$/, "", name)
	printf "%s{ \"%s\",\n", (NR > 1 ? "},\n" : ""), name
}

{
	gsub(/[\\"]/, "\\\\&")
	print "\"" $0 "\\n\""
}

END {
	print "},\n{}\n};"
}
