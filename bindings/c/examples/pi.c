// Estimates pi on four streams of one seed.
#include <mxg.h>
#include <stdio.h>

enum { STREAMS = 4, POINTS = 4096 };

int main(void) {
    mxg_rng *root;
    if (mxg_new("mxg19937-me2", 42, &root) != MXG_OK) {
        fprintf(stderr, "%s\n", mxg_last_error());
        return 1;
    }
    long inside = 0;
    for (uint64_t k = 0; k < STREAMS; k++) {
        mxg_rng *rng;
        double xy[2 * POINTS];
        if (mxg_stream(root, k, &rng) != MXG_OK) return 1;
        mxg_fill_f64(rng, xy, 2 * (size_t)POINTS);
        mxg_free(rng);
        for (int i = 0; i < 2 * POINTS; i += 2) inside += xy[i] * xy[i] + xy[i + 1] * xy[i + 1] < 1;
    }
    mxg_free(root);
    printf("%.3f\n", 4.0 * (double)inside / (STREAMS * POINTS));
    return 0;
}
