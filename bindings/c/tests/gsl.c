/* gsl write FILE   prints 700 integers of seed 42, and writes the state after them
 * gsl read FILE    reads that state, and prints 700 uniforms from a clone
 * gsl first FILE   reads a state, and prints one integer */
#include <mxg.h>
#include <mxg/gsl.h>

#include <gsl/gsl_randist.h>
#include <string.h>

#include "check.h"

int main(int argc, char **argv) {
    const int writes = argc == 3 && strcmp(argv[1], "write") == 0;
    gsl_rng *rng = gsl_rng_alloc(gsl_rng_mxg19937_me2), *clone;
    FILE *file = fopen(argv[2], writes ? "wb" : "rb");
    CHECK(file && strcmp(gsl_rng_name(rng), "mxg19937-me2") == 0);
    if (writes) {
        gsl_rng_set(rng, 42);
        for (int i = 0; i < 700; i++) printf("%lu\n", gsl_rng_get(rng));
    }
    CHECK((writes ? gsl_rng_fwrite(file, rng) : gsl_rng_fread(file, rng)) == 0 && fclose(file) == 0);
    if (strcmp(argv[1], "first") == 0) return printf("%lu\n", gsl_rng_get(rng)) < 0;
    clone = gsl_rng_clone(rng);
    CHECK(gsl_ran_gaussian(rng, 1) == gsl_ran_gaussian(clone, 1));
    gsl_rng_free(rng);
    rng = gsl_rng_alloc(gsl_rng_mxg19937_me2);
    file = fopen(argv[2], "rb");
    CHECK(gsl_rng_fread(file, clone) == 0 && fclose(file) == 0 && gsl_rng_memcpy(rng, clone) == 0);
    gsl_rng_free(clone);
    for (int i = 0; i < 700 && !writes; i++) printf("%.17g\n", gsl_rng_uniform(rng));
    gsl_rng_free(rng);
    return 0;
}
