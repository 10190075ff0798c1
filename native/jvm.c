/*
 * What the JDK's shared libraries ask of a JVM, as far as orifmt reaches it, and the entry points that Native Image
 * expects of their static builds.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <sched.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { JNI_VERSION_1_8 = 0x10008 };

int JNI_OnLoad_java(void *vm, void *reserved) {
    return JNI_VERSION_1_8;
}

int JNI_OnLoad_nio(void *vm, void *reserved) {
    return JNI_VERSION_1_8;
}

int JNI_OnLoad_zip(void *vm, void *reserved) {
    return JNI_VERSION_1_8;
}

/* The real one opens sockets to learn what the network offers. orifmt uses none. */
int JNI_OnLoad_net(void *vm, void *reserved) {
    return JNI_VERSION_1_8;
}

int JVM_ActiveProcessorCount(void) {
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : sysconf(_SC_NPROCESSORS_ONLN);
}

void JVM_Halt(int code) {
    exit(code);
}

void *JVM_FindLibraryEntry(void *library, const char *name) {
    return dlsym(library, name);
}

/* Unlike vsnprintf, it fails when the text does not fit. */
int jio_vsnprintf(char *buffer, size_t size, const char *format, va_list arguments) {
    int length = vsnprintf(buffer, size, format, arguments);
    return length >= 0 && (size_t) length < size ? length : -1;
}

int jio_vfprintf(FILE *file, const char *format, va_list arguments) {
    return vfprintf(file, format, arguments);
}

/* Takes the place of every other JVM_ function. native/link proves that nothing leads here. */
void absent_jvm_function(void) {
    abort();
}
