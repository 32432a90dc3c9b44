// The names under which R looks for a user-supplied generator. R takes them from the library that was
// loaded last, so they have one of their own, which only use_mxg() loads.
#include <R_ext/Random.h>
#include <R_ext/Rdynload.h>

#include "../hook.h"

static const hook *found;

static const hook *ours(void) {
    if (!found) found = ((const hook *(*)(void))R_GetCCallable("mxg", "hook"))();
    return found;
}

double *user_unif_rand(void) { return ours()->uniform(); }
double *user_norm_rand(void) { return ours()->normal(); }
void user_unif_init(Int32 seed) { ours()->start(seed); }
int *user_unif_nseed(void) { return ours()->count; }
int *user_unif_seedloc(void) { return ours()->seeds; }
