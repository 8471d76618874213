/* Stands in for the DOS and Windows header, which a main() often includes. */
#pragma once

#include <stdio.h>

static inline int getch(void) {
    return getchar();
}
static inline int getche(void) {
    return getch();
}
static inline int _getch(void) {
    return getch();
}
static inline void clrscr(void) {}
