# compile_flags.txt is for C++. This lets clangd read a .c file as C.
If:
  PathMatch: .*\.c
CompileFlags:
  Remove: [-xc++, -std=c++20]
  Add: [-xc]
