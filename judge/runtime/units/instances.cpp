// The runner is compiled in three parts, each with its own flags. This one is sanitized.
#define STRINGLAB_INSTANCE template
#include "../preludes/instances.hpp"

// However the compiler chooses to copy the elements of a vector, their origins go along.
asm(".set memcpy, lab_watched_memmove\n"
    ".set __asan_memcpy, lab_watched_memmove\n"
    ".set __asan_memmove, lab_watched_memmove");
