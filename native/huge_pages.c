/*
 * Lets the heap grow by huge pages, each of which costs far less than 512 faults.
 *
 * The runtime reserves one range for its heap and, holding a lock, maps a chunk at a time in it, mostly upwards. A chunk
 * is too small for a huge page, so this opens the range up to the next huge page's end, ahead of need. The linker sends
 * the runtime's calls of mmap and nanosleep here.
 */
#define _GNU_SOURCE
#include <stdint.h>
#include <sys/mman.h>
#include <time.h>

enum { HUGE_PAGE_BYTES = 2 << 20, POPULATE_WRITE = 23 };

void *__real_mmap(void *at, size_t size, int access, int flags, int file, off_t offset);
int __real_nanosleep(const struct timespec *time, struct timespec *left);

/* No chunk has been above `used` yet, so all there is still zero. Up to `opened` it can be written. */
static uintptr_t used, opened;

void *__wrap_mmap(void *at, size_t size, int access, int flags, int file, off_t offset) {
    if (access != (PROT_READ | PROT_WRITE) || flags != (MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED)) {
        return __real_mmap(at, size, access, flags, file, offset);
    }
    uintptr_t start = (uintptr_t) at, end = start + size;
    if (start < used) {
        if (__real_mmap(at, size, access, flags, file, offset) == MAP_FAILED) {
            return MAP_FAILED;
        }
        /* Too small for a huge page, a range at least gets its pages in one call. Older kernels refuse, at no harm. */
        madvise(at, size, size < HUGE_PAGE_BYTES ? POPULATE_WRITE : MADV_HUGEPAGE);
    } else if (end > opened) {
        uintptr_t ahead = (end + HUGE_PAGE_BYTES - 1) / HUGE_PAGE_BYTES * HUGE_PAGE_BYTES;
        if (mprotect(at, ahead - start, access) != 0) {
            return MAP_FAILED;
        }
        madvise(at, ahead - start, MADV_HUGEPAGE);
        opened = ahead;
    }
    used = end > used ? end : used;
    return at;
}

/* A thread that finds that lock taken sleeps for a millisecond, many times as long as the holder takes to clear a page. */
int __wrap_nanosleep(const struct timespec *time, struct timespec *left) {
    static const struct timespec brief = {.tv_nsec = 20000};
    return __real_nanosleep(time->tv_sec == 0 && time->tv_nsec == 1000000 ? &brief : time, left);
}
