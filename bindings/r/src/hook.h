// What the package offers R as a user-supplied generator.
#ifndef MXG_R_HOOK_H
#define MXG_R_HOOK_H

typedef struct {
    double *(*uniform)(void);
    double *(*normal)(void);
    void (*start)(unsigned int seed);
    int *count;
    int *seeds;
} hook;

#endif
