// A sample student's header.
#define STEP 1
