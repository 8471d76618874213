// What a student's own code calls in place of the C library's input. Every file that it opens for
// reading is the standard input, and every other is the standard output.
#include <unistd.h>

#include <climits>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>

#include "../plain_characters/hooks.hpp"
#include "../runner/faults.hpp"
#include "console.hpp"

namespace lab::own {
namespace {

void put_string(char* array, std::string_view part) {
    std::memcpy(array, part.data(), part.size());
    array[part.size()] = '\0';
    mark_as_read(array, part);
}

/// Of a format: "%99s", "%*[^\n]" or "%lld", with all that stands before it.
struct Conversion {
    std::string_view lead;
    bool is_stored = true;
    std::size_t width = 0;
    /// From after the width. Empty at the end of the format.
    std::string_view type{};
};

Conversion next_conversion(std::string_view& format) {
    std::size_t at = format.find('%');
    while (at != format.npos && format.substr(at).starts_with("%%")) at = format.find('%', at + 2);
    Conversion conversion{format.substr(0, at)};
    format.remove_prefix(at == format.npos ? format.size() : at + 1);
    conversion.is_stored = !format.starts_with('*');
    if (!conversion.is_stored) format.remove_prefix(1);
    for (; !format.empty() && format[0] >= '0' && format[0] <= '9'; format.remove_prefix(1)) {
        conversion.width = 10 * conversion.width + (format[0] - '0');
    }
    const std::size_t last = format.starts_with('[')
                                 ? format.find(']', format.starts_with("[^") ? 3 : 2)
                                 : format.find_first_not_of("hljztL");
    conversion.type = format.substr(0, last == format.npos ? 0 : last + 1);
    format.remove_prefix(conversion.type.size());
    return conversion;
}

/// How many bytes the C library takes for a format, or -1 if they do not fit it.
int scanned(const char* from, const std::string& format, void* target = nullptr) {
    int taken = -1;
    const std::string counting = format + "%n";
    // NOLINTBEGIN(cert-err33-c, cert-err34-c)
    if (target == nullptr) std::sscanf(from, counting.c_str(), &taken);
    if (target != nullptr) std::sscanf(from, counting.c_str(), target, &taken);
    // NOLINTEND(cert-err33-c, cert-err34-c)
    return taken;
}

/// Returns the number of bytes that it takes, or -1.
int convert(const char* from, const Conversion& conversion, void* target, bool is_input) {
    const std::string type(conversion.type);
    const std::string width = conversion.width == 0 ? "" : std::to_string(conversion.width);
    const bool is_string = type == "s" || type.starts_with('[');
    if (target == nullptr) return scanned(from, "%*" + width + type);
    if (!is_string) {
        const int taken = scanned(from, '%' + width + type, target);
        if (taken < 0 && is_input) note_missing_number();
        if (type == "c" && taken > 0) mark_as_read(target, {from, from + taken});
        return taken;
    }
    const int length = scanned(from, "%*" + type);
    if (length < 0) return -1;
    const std::string_view whole(from, length);
    const std::size_t limit = conversion.width == 0 ? whole.size() : conversion.width;
    if (is_input) require_room(static_cast<char*>(target), whole.size() + 1, limit + 1, whole);
    put_string(static_cast<char*>(target), whole.substr(0, limit));
    return static_cast<int>(std::min(whole.size(), limit));
}

/// One conversion at a time, since only so is it known where each string came from.
int scan(const char*& from, std::string_view format, std::va_list targets, bool is_input) {
    const stringlab::runtime::OwnMemory own;
    const char* const start = from;
    int stored = 0;
    while (!format.empty()) {
        const Conversion conversion = next_conversion(format);
        const std::string_view type = conversion.type;
        const bool skips_blanks =
            !type.empty() && type != "c" && type != "n" && !type.starts_with('[');
        int taken = scanned(from, std::string(conversion.lead) + (skips_blanks ? " " : ""));
        if (taken >= 0 && type.empty()) {
            from += taken;
            break;
        }
        if (taken >= 0 && type == "n") {
            from += taken;
            if (conversion.is_stored) *va_arg(targets, int*) = static_cast<int>(from - start);
            continue;
        }
        if (taken >= 0) {
            from += taken;
            void* target = conversion.is_stored ? va_arg(targets, void*) : nullptr;
            taken = convert(from, conversion, target, is_input);
        }
        if (taken < 0 && *from == '\0' && is_input) note_end_of_input();
        if (taken < 0) return stored == 0 && *from == '\0' ? EOF : stored;
        from += taken;
        stored += conversion.is_stored ? 1 : 0;
    }
    return stored;
}

int scan_input(const char* format, std::va_list targets) {
    const char* const start = begin_reading().data();
    const char* from = start;
    const int stored = scan(from, format, targets, true);
    skip_input(from - start);
    return stored;
}

/// Up to the first conversion that is not %s or %c, which is all that joining strings takes.
void mark_joined(const char* joined, std::size_t length, std::string_view format,
                 std::va_list values) {
    for (std::size_t at = 0; at < length && !format.empty();) {
        const Conversion conversion = next_conversion(format);
        at += conversion.lead.size();
        if (conversion.width != 0 || conversion.lead.find('%') != format.npos) return;
        if (conversion.type != "s" && conversion.type != "c") return;
        if (conversion.type == "c") static_cast<void>(va_arg(values, int));
        const std::string_view part = conversion.type == "s" ? va_arg(values, const char*) : " ";
        mark_as_read(joined + at, part.substr(0, length - std::min(at, length)));
        at += part.size();
    }
}

int print_into(char* array, std::size_t size, const char* format, std::va_list values) {
    std::va_list again;
    va_copy(again, values);
    const int length = std::vsnprintf(array, size, format, values);
    if (length > 0 && size > 0) {
        mark_joined(array, std::min<std::size_t>(length, size - 1), format, again);
    }
    va_end(again);
    return length;
}

std::string_view without_line_end(std::string_view line) {
    return line.substr(0, line.find('\n'));
}

/// With its end. Nothing at the end of the input.
std::string_view next_line() {
    const std::string_view rest = begin_reading();
    if (rest.empty()) note_end_of_input();
    note_whole_line(without_line_end(rest));
    return rest.substr(0, std::min(rest.find('\n'), rest.size() - 1) + 1);
}

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming, cert-dcl50-cpp)
extern "C" {

int __wrap_scanf(const char* format, ...) {
    std::va_list targets;
    va_start(targets, format);
    const int stored = scan_input(format, targets);
    va_end(targets);
    return stored;
}
[[gnu::alias("__wrap_scanf")]] int __wrap___isoc99_scanf(const char* format, ...);
[[gnu::alias("__wrap_scanf")]] int __wrap___isoc23_scanf(const char* format, ...);

int __wrap_fscanf(std::FILE* /*file*/, const char* format, ...) {
    std::va_list targets;
    va_start(targets, format);
    const int stored = scan_input(format, targets);
    va_end(targets);
    return stored;
}
[[gnu::alias("__wrap_fscanf")]] int __wrap___isoc99_fscanf(std::FILE*, const char* format, ...);
[[gnu::alias("__wrap_fscanf")]] int __wrap___isoc23_fscanf(std::FILE*, const char* format, ...);

int __wrap_sscanf(const char* from, const char* format, ...) {
    std::va_list targets;
    va_start(targets, format);
    note_split_line();
    const int stored = scan(from, format, targets, false);
    va_end(targets);
    return stored;
}
[[gnu::alias("__wrap_sscanf")]] int __wrap___isoc99_sscanf(const char*, const char* format, ...);
[[gnu::alias("__wrap_sscanf")]] int __wrap___isoc23_sscanf(const char*, const char* format, ...);

int __wrap_sprintf(char* array, const char* format, ...) {
    std::va_list values;
    va_start(values, format);
    const int length = print_into(array, INT_MAX, format, values);
    va_end(values);
    return length;
}

int __wrap_snprintf(char* array, std::size_t size, const char* format, ...) {
    std::va_list values;
    va_start(values, format);
    const int length = print_into(array, size, format, values);
    va_end(values);
    return length;
}

char* __wrap_gets(char* array) {
    const std::string_view line = next_line();
    if (line.empty()) return nullptr;
    const std::string_view letters = without_line_end(line);
    require_room(array, letters.size() + 1, SIZE_MAX, letters);
    put_string(array, letters);
    skip_input(std::ssize(line));
    return array;
}

char* __wrap_fgets(char* array, int size, std::FILE* /*file*/) {
    std::string_view line = next_line();
    if (line.empty() || size <= 0) return nullptr;
    require_room(array, line.size() + 1, size, without_line_end(line));
    line = line.substr(0, size - 1);
    put_string(array, line);
    skip_input(std::ssize(line));
    return array;
}

ssize_t __wrap_getline(char** array, std::size_t* size, std::FILE* /*file*/) {
    const std::string_view line = next_line();
    if (line.empty()) return -1;
    if (*array == nullptr || *size <= line.size()) {
        *size = line.size() + 1;
        std::free(std::exchange(*array, static_cast<char*>(std::malloc(*size))));
    }
    put_string(*array, line);
    skip_input(std::ssize(line));
    return std::ssize(line);
}

ssize_t __wrap_read(int /*descriptor*/, void* array, std::size_t size) {
    const std::string_view part = begin_reading().substr(0, size);
    if (part.empty()) note_end_of_input();
    std::memcpy(array, part.data(), part.size());
    mark_as_read(array, part);
    skip_input(std::ssize(part));
    return std::ssize(part);
}

std::size_t __wrap_fread(void* array, std::size_t size, std::size_t count, std::FILE* /*file*/) {
    return size == 0 ? 0 : __wrap_read(STDIN_FILENO, array, size * count) / size;
}
[[gnu::alias("__wrap_fread")]] std::size_t __wrap_fread_unlocked(void*, std::size_t, std::size_t,
                                                                 std::FILE*);

int __wrap_getchar() {
    const std::string_view rest = begin_reading();
    if (rest.empty()) note_end_of_input();
    skip_input(rest.empty() ? 0 : 1);
    detail::return_letter(rest.data());
    return rest.empty() ? EOF : static_cast<unsigned char>(rest.front());
}
[[gnu::alias("__wrap_getchar")]] int __wrap_getchar_unlocked();
[[gnu::alias("__wrap_getchar")]] int __wrap_getc();
[[gnu::alias("__wrap_getchar")]] int __wrap_getc_unlocked();
[[gnu::alias("__wrap_getchar")]] int __wrap_fgetc();

int __wrap_ungetc(int letter, std::FILE* /*file*/) {
    if (letter != EOF) skip_input(-1);
    return letter;
}

int __wrap_feof(std::FILE* /*file*/) {
    return has_met_end_of_input() ? 1 : 0;
}

/// On Windows, fflush(stdin) drops the end of the line that was just read, and courses teach that.
int __wrap_fflush(std::FILE* file) {
    if (file == stdin && unread().starts_with('\n')) skip_input(1);
    return 0;
}

ssize_t __wrap_write(int descriptor, const void* bytes, std::size_t size) {
    return static_cast<ssize_t>(
        std::fwrite(bytes, 1, size, descriptor == STDOUT_FILENO ? stdout : stderr));
}

std::FILE* __wrap_fopen(const char* /*name*/, const char* mode) {
    return mode[0] == 'r' ? stdin : stdout;
}

std::FILE* __wrap_freopen(const char* /*name*/, const char* /*mode*/, std::FILE* file) {
    return file;
}

/// These are there for the person at the keyboard, or for speed.
int __wrap_system() {
    return 0;
}
[[gnu::alias("__wrap_system")]] int __wrap_fclose();
[[gnu::alias("__wrap_system")]] int __wrap_setbuf();
[[gnu::alias("__wrap_system")]] int __wrap_setvbuf();
[[gnu::alias("__wrap_system")]] int __wrap_sleep();
[[gnu::alias("__wrap_system")]] int __wrap_usleep();
[[gnu::alias("__wrap_system")]] int __wrap_clrscr();
[[gnu::alias("__wrap_system")]] int __wrap_getch();
[[gnu::alias("__wrap_system")]] int __wrap__ZNSt8ios_base15sync_with_stdioEb();

}  // extern "C"
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming, cert-dcl50-cpp)

}  // namespace lab::own
