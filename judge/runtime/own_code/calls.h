/* Stands before a student's own function or program, in C or C++. It includes nothing, so it brings
 * no name that could clash with theirs. The judge writes its calls of their code in these terms. */
#ifndef STRINGLAB_OWN_CALLS_H
#define STRINGLAB_OWN_CALLS_H

#ifdef __cplusplus
#define LAB_LINKAGE extern "C"
#else
#define LAB_LINKAGE
#endif

/* main() may then return void, and use what older compilers allowed. */
#define main stringlab_main
LAB_LINKAGE char* gets(char* line);

/* What the feed has at this index. */
LAB_LINKAGE char* lab_string(int index);
LAB_LINKAGE long lab_number(int index);
/* An array of zeros. What the code leaves in it is the value `slot`. */
LAB_LINKAGE void* lab_array(int slot, unsigned long entry_size);
LAB_LINKAGE char** lab_command_line(void);

/* These add to a value. Slot 0 is what the search returns. */
LAB_LINKAGE void lab_keep(int slot, long number);
LAB_LINKAGE void lab_keep_array(const void* array, unsigned long entry_size);
LAB_LINKAGE void lab_keep_place(const void* in_the_text);

#endif
