// A new vector often has fresh pages, whose faults take longer than its values. Linux can map many in one
// call instead. That is only advice, so a failure does not matter.
#include "package.h"

#ifdef __linux__
#include <sys/mman.h>
#include <unistd.h>
#endif

R_xlen_t map_pages(SEXP vector, R_xlen_t start) {
    const R_xlen_t most = (R_xlen_t)2 * CHUNK, left = XLENGTH(vector) - start, length = left < most ? left : most;
#ifdef MADV_POPULATE_WRITE
    if (length >= 1 << 13) {
        const bool is_real = TYPEOF(vector) == REALSXP;
        char *first = is_real ? (char *)(REAL(vector) + start) : (char *)(INTEGER(vector) + start);
        const size_t page = (size_t)sysconf(_SC_PAGESIZE), skipped = -(uintptr_t)first % page;
        const size_t bytes = (size_t)length * (is_real ? sizeof(double) : sizeof(int));
        if (bytes < skipped + page) return start + length;
        const size_t whole = (bytes - skipped) / page * page;
        // Memory that was used before would gain nothing.
        unsigned char resident = 1;
        mincore(first + skipped + whole - page, page, &resident);
        if (!(resident & 1)) madvise(first + skipped, whole, MADV_POPULATE_WRITE);
    }
#endif
    return start + length;
}
