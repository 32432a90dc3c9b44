/* The prepared sampler, and the flat generator. */
#include <mxg.h>

#include <string.h>

#include "check.h"

enum { N = 1200 };

static void prepared(mxg_rng *rng, mxg_rng *twin) {
    double p[] = {1, 0, 0, 0, 0, 2}, x[N], y[N], shapes[] = {1, 2, -3}, one = 1;
    int64_t k[4];
    uint64_t picks[3], draws[3] = {0};
    mxg_sampler *sampler = NULL;
    const mxg_argument rows = {p, NULL, 6, 3};
    mxg_argument each[] = {{shapes, NULL, 2, 0}, {&one, NULL, 1, 0}};

    CHECK(mxg_distribution_named("Categorical") == MXG_CATEGORICAL && mxg_distribution_named("none") == -1);
    CHECK(mxg_sampler_new(MXG_CATEGORICAL, &rows, 1, &sampler) == MXG_OK);
    memset(p, 0, sizeof p);
    CHECK(mxg_sampler_length(sampler) == 2 && mxg_sampler_draws(sampler) == 2);
    CHECK(mxg_sampler_fill(sampler, rng, MXG_INT64S, k, 3) == MXG_ERROR_PARAMETER);
    CHECK(mxg_sampler_fill(sampler, rng, MXG_DOUBLES, x, 2) == MXG_ERROR_PARAMETER && strstr(mxg_last_error(), "MXG_INT64S"));
    CHECK(mxg_sampler_transform(sampler, draws, 3, MXG_INT64S, k, 4) == MXG_ERROR_CAPACITY);
    CHECK(mxg_sampler_fill(NULL, rng, MXG_INT64S, k, 2) == MXG_ERROR_NULL && mxg_equal(rng, twin));
    CHECK(mxg_sampler_fill(sampler, rng, MXG_INT64S, k, 4) == MXG_OK && k[2] == 0 && k[3] == 2);
    CHECK(mxg_advance(twin, 4) == MXG_OK && mxg_equal(rng, twin));
    mxg_sampler_free(sampler);

    CHECK(mxg_sample(rng, MXG_GAMMA, each, 2, MXG_DOUBLES, x, N) == MXG_OK);
    for (int i = 0; i < N; i++) CHECK(mxg_fill_gamma(twin, y + i, 1, shapes[i % 2], 1) == MXG_OK && x[i] == y[i]);
    each[0].length = 3;
    CHECK(mxg_sample(rng, MXG_GAMMA, each, 2, MXG_DOUBLES, x, N) == MXG_ERROR_PARAMETER);
    CHECK(strstr(mxg_last_error(), "gamma got -3.0 at index 2") && !strcmp(mxg_last_refusal().name, "shape"));
    CHECK(mxg_sample(rng, 9999, each, 2, MXG_DOUBLES, x, N) == MXG_ERROR_PARAMETER && mxg_equal(rng, twin));

    p[0] = 1e-320, p[1] = 1, p[2] = 1e-315;
    CHECK(mxg_fill_weighted_choice(rng, picks, 3, p, 4) == MXG_OK && picks[0] == 1 && picks[1] == 2);
}

static void flat(const char *name) {
    mxg_rng *rng, *back;
    uint64_t *words, found[N], expected[N];
    size_t size;
    CHECK(mxg_new(name, 7, &rng) == MXG_OK && mxg_advance(rng, 3) == MXG_OK);
    size = mxg_flat_words(rng);
    words = malloc(8 * size);
    CHECK(mxg_flatten(rng, words, size - 1) == MXG_ERROR_CAPACITY && mxg_flatten(rng, words, size) == MXG_OK);
    for (size_t count = 0; count < N; count += 1 + count / 2) {
        CHECK(mxg_flat_fill_u64(words, size, found, count) == MXG_OK && mxg_fill_u64(rng, expected, count) == MXG_OK);
        CHECK(!memcmp(found, expected, 8 * count));
        CHECK(mxg_unflatten(words, size, &back) == MXG_OK && mxg_equal(rng, back));
        mxg_free(back);
    }
    CHECK(mxg_flat_fill_u64(words, size - 1, found, 1) == MXG_ERROR_STATE);
    memset(words, 0xff, 8 * size);
    CHECK(mxg_flat_fill_u64(words, size, found, 1) == MXG_ERROR_STATE);
    free(words);
    mxg_free(rng);
}

int main(void) {
    mxg_rng *rng, *twin;
    CHECK(mxg_new("mxg19937-me2", 42, &rng) == MXG_OK && mxg_clone(rng, &twin) == MXG_OK);
    prepared(rng, twin);
    flat("mxg19937-me2");
    flat("mxg521-32");
    flat("mxg521-128");
    mxg_free(rng);
    mxg_free(twin);
    return 0;
}
