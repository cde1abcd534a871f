// SPDX-License-Identifier: GPL-2.0-only
/* Fuzzes the search for conflicts, with the input as the overlay, the base tree, and both. */
#include <assert.h>
#include <stdlib.h>

#include "setup/claim.h"
#include "setup/overlay-merge.h"

#define PARAMETERS	"select=0,line=25,wake,second=4,model=b,aux,fitted,others=1,a=5,high,i2s"

static void check(void *tree, void *overlay)
{
	struct claim claim;

	if (claim_from_tree(&claim, tree, overlay, PARAMETERS))
		assert(claim.pins < PIN(HEADER_PINS));
	free(tree);
	free(overlay);
}

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size)
{
	void *blob = blob_open(data, size);

	if (!blob)
		return 0;
	check(claim_stand_in(), blob);
	check(blob_open(data, size), NULL);
	check(blob_open(data, size), blob_open(data, size));
	return 0;
}
