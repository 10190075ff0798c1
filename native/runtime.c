/*
 * Stands in for the C helpers of Native Image's runtime, which are not on Maven Central.
 * Each name and signature is that of a @CFunction declaration in org.graalvm.nativeimage:svm.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/platform/x86.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "amd64cpufeatures.h"

/* The processor. The code is compiled for any x86-64, and picks some vector routines by these fields. */

void determineCPUFeatures(CPUFeatures *has) {
    has->fCX8 = has->fCMOV = has->fFXSR = has->fMMX = has->fSSE = has->fSSE2 = true;
    has->fSSE3 = CPU_FEATURE_ACTIVE(SSE3);
    has->fSSSE3 = CPU_FEATURE_ACTIVE(SSSE3);
    has->fSSE4_1 = CPU_FEATURE_ACTIVE(SSE4_1);
    has->fSSE4_2 = CPU_FEATURE_ACTIVE(SSE4_2);
    has->fPOPCNT = CPU_FEATURE_ACTIVE(POPCNT);
    has->fAVX = CPU_FEATURE_ACTIVE(AVX);
    has->fAVX2 = CPU_FEATURE_ACTIVE(AVX2);
}

int checkCPUFeatures(const char *required) {
    return 0;
}

int checkCPUFeaturesOrExit(const char *required, const char *message) {
    return 0;
}

/* Signals. The handler only counts them, and wakes the thread that runs Java's handlers. */

static sem_t wake_up;
static atomic_bool is_open;
static atomic_long pending[NSIG];

static void count_signal(int number) {
    int saved = errno;
    pending[number]++;
    sem_post(&wake_up);
    errno = saved;
}

void *cSunMiscSignal_signalHandlerFunctionPointer(void) {
    return count_signal;
}

int cSunMiscSignal_open(void) {
    enum { SUCCESS, ALREADY_OPEN, FAILED };
    if (atomic_exchange(&is_open, true)) {
        return ALREADY_OPEN;
    }
    return sem_init(&wake_up, 0, 0) == 0 ? SUCCESS : FAILED;
}

int cSunMiscSignal_close(void) {
    is_open = false;
    return sem_destroy(&wake_up);
}

int cSunMiscSignal_awaitSemaphore(void) {
    return sem_wait(&wake_up) == 0 || errno == EINTR ? 0 : -1;
}

int cSunMiscSignal_signalSemaphore(void) {
    return sem_post(&wake_up);
}

bool cSunMiscSignal_signalRangeCheck(int number) {
    return number > 0 && number < NSIG;
}

int cSunMiscSignal_checkPendingSignal(void) {
    for (int number = 1; number < NSIG; number++) {
        if (pending[number] > 0) {
            pending[number]--;
            return number;
        }
    }
    return -1;
}

/* Fixed forms of calls that Java cannot make, since they are macros or take any number of arguments. */

int getThreadId(void) {
    return syscall(SYS_gettid);
}

void *mremapP(void *from, size_t old_size, size_t new_size, int flags, void *to) {
    return (void *) syscall(SYS_mremap, from, old_size, new_size, flags, to);
}

int openSII(const char *path, int flags, int mode) {
    return open(path, flags, mode);
}

int fprintfSD(FILE *file, const char *format, const char *text, int number) {
    return fprintf(file, format, text, number);
}

/* orifmt shows no time of day. */
char *SVM_FindJavaTZmd(const char *mappings, int length) {
    return strdup("UTC");
}

/* Called only so that a linker keeps the library that holds it. */
void initialize(void) {}
