// The routines that R calls.
#include <R_ext/Rdynload.h>

#include "package.h"

// Each drop-in has an entry of its own, which spares a single value the building of a list.
#define ONE(name, which, is_real, shift)                                   \
    static SEXP name(SEXP n, SEXP a, SEXP rng) {                           \
        return numbers(&(row){which, is_real, shift}, n, &a, 1, rng, true); \
    }
#define TWO(name, which, is_real)                                                      \
    static SEXP name(SEXP n, SEXP a, SEXP b, SEXP rng) {                               \
        return numbers(&(row){which, is_real, 0}, n, (SEXP[]){a, b}, 2, rng, true);    \
    }

ONE(exponential, MXG_EXPONENTIAL, true, 0)
ONE(chisquare, MXG_CHISQUARE, true, 0)
ONE(standard_t, MXG_STANDARD_T, true, 0)
ONE(poisson, MXG_POISSON, false, 0)
ONE(geometric, MXG_GEOMETRIC, false, -1)
TWO(uniform, MXG_UNIFORM, true)
TWO(normal, MXG_NORMAL, true)
TWO(lognormal, MXG_LOGNORMAL, true)
TWO(gamma_values, MXG_GAMMA, true)
TWO(beta_values, MXG_BETA, true)
TWO(noncentral_chisquare, MXG_NONCENTRAL_CHISQUARE, true)
TWO(fisher_f, MXG_F, true)
TWO(cauchy, MXG_CAUCHY, true)
TWO(logistic, MXG_LOGISTIC, true)
TWO(weibull, MXG_WEIBULL, true)
TWO(binomial, MXG_BINOMIAL, false)
TWO(negative_binomial, MXG_NEGATIVE_BINOMIAL, false)
TWO(gamma_poisson, MXG_GAMMA_POISSON, false)

// `law` is an entry of the catalogue: its number, whether its values are real, and whether its parameters
// are all numbers.
static SEXP any_row(SEXP law, SEXP n, SEXP parameters, SEXP shift, SEXP mends, SEXP rng) {
    const row own = {Rf_asInteger(VECTOR_ELT(law, 0)), Rf_asLogical(VECTOR_ELT(law, 1)), Rf_asInteger(shift)};
    SEXP given[MOST_PARAMETERS];
    const int count = Rf_length(parameters);
    if (count > MOST_PARAMETERS) Rf_error("there are too many parameters");
    if (!Rf_asLogical(VECTOR_ELT(law, 2))) return table(&own, n, parameters, rng);
    for (int i = 0; i < count; i++) given[i] = VECTOR_ELT(parameters, i);
    return numbers(&own, n, given, count, rng, Rf_asLogical(mends));
}

// Keeps R from finding names in a library, which stays loaded.
static SEXP hide_library(SEXP info) {
    DllInfo *library = R_ExternalPtrAddr(info);
    if (library) R_useDynamicSymbols(library, FALSE);
    return R_NilValue;
}

#define ENTRY(name, arguments) {#name, (DL_FUNC)(void (*)(void))name, arguments}

static const R_CallMethodDef entries[] = {
    ENTRY(exponential, 3), ENTRY(chisquare, 3), ENTRY(standard_t, 3), ENTRY(poisson, 3), ENTRY(geometric, 3),
    ENTRY(uniform, 4), ENTRY(normal, 4), ENTRY(lognormal, 4), ENTRY(gamma_values, 4), ENTRY(beta_values, 4),
    ENTRY(noncentral_chisquare, 4), ENTRY(fisher_f, 4), ENTRY(cauchy, 4), ENTRY(logistic, 4), ENTRY(weibull, 4),
    ENTRY(binomial, 4), ENTRY(negative_binomial, 4), ENTRY(gamma_poisson, 4),
    ENTRY(any_row, 6), ENTRY(distinct, 4), ENTRY(new_rng, 3), ENTRY(save_rng, 1), ENTRY(load_rng, 1),
    ENTRY(reserved, 3), ENTRY(part_words, 2), ENTRY(any_factor, 1), ENTRY(hide_library, 1), {NULL, NULL, 0},
};

void R_init_mxg(DllInfo *library) {
    R_registerRoutines(library, NULL, entries, NULL, NULL);
    R_useDynamicSymbols(library, FALSE);
    R_forceSymbols(library, TRUE);
    R_RegisterCCallable("mxg", "hook", (DL_FUNC)(void (*)(void))selected_hook);
}
