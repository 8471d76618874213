// What a student's own code calls in place of the streams' input. Each function calls the library's
// own, and then gives the letters their origins.
#include <algorithm>
#include <iostream>
#include <memory>
#include <sstream>
#include <string>

#include "../plain_characters/hooks.hpp"
#include "console.hpp"

// The symbols of libstdc++, where char is the first parameter of a template.
#define LAB_WRAPS(symbol) asm("__wrap_" symbol)
#define LAB_OF_STRING                                                                         \
    "IcSt11char_traitsIcESaIcEERSt13basic_istreamIT_T0_ES7_RNSt7__cxx1112basic_stringIS4_S5_" \
    "T1_EE"
#define LAB_FROM_STRING \
    "IcSt11char_traitsIcESaIcEEC1ERKNS_12basic_stringIcS2_S3_EESt13_Ios_Openmode"

namespace lab::own {

std::istream& read_word(std::istream& in, std::string& word) LAB_WRAPS("_ZStrs" LAB_OF_STRING);
std::istream& read_line(std::istream& in, std::string& line)
    LAB_WRAPS("_ZSt7getline" LAB_OF_STRING);
std::istream& read_until(std::istream& in, std::string& line, char end)
    LAB_WRAPS("_ZSt7getline" LAB_OF_STRING "S4_");
std::istream& read_letter(std::istream& in, char& letter)
    LAB_WRAPS("_ZStrsIcSt11char_traitsIcEERSt13basic_istreamIT_T0_ES6_RS3_");
void read_word(std::istream& in, char* array, std::streamsize size)
    LAB_WRAPS("_ZSt17__istream_extractRSiPcl");
std::istream& read_line(std::istream& in, char* array, std::streamsize size)
    LAB_WRAPS("_ZNSi7getlineEPcl");
std::istream& read_until(std::istream& in, char* array, std::streamsize size, char end)
    LAB_WRAPS("_ZNSi7getlineEPclc");
std::istream& read_before(std::istream& in, char* array, std::streamsize size, char end)
    LAB_WRAPS("_ZNSi3getEPclc");
std::istream& read_rest_of_line(std::istream& in, char* array, std::streamsize size)
    LAB_WRAPS("_ZNSi3getEPcl");
std::istream& read_block(std::istream& in, char* array, std::streamsize size)
    LAB_WRAPS("_ZNSi4readEPcl");
std::istream& read_byte(std::istream& in, char& byte) LAB_WRAPS("_ZNSi3getERc");
int read_byte(std::istream& in) LAB_WRAPS("_ZNSi3getEv");
std::istream& read_number(std::istream& in, int& number) LAB_WRAPS("_ZNSirsERi");

void construct(std::istringstream* stream, const std::string& text, std::ios::openmode mode)
    LAB_WRAPS("_ZNSt7__cxx1119basic_istringstream" LAB_FROM_STRING);
void construct(std::stringstream* stream, const std::string& text, std::ios::openmode mode)
    LAB_WRAPS("_ZNSt7__cxx1118basic_stringstream" LAB_FROM_STRING);

namespace {

constexpr const char* blanks = " \t\n\v\f\r";

/// Empty unless the stream reads the standard input or a string.
std::string_view ahead_of(const std::istream& in) {
    if (in.rdbuf() == std::cin.rdbuf()) return begin_reading();
    auto* buffer = dynamic_cast<std::stringbuf*>(in.rdbuf());
    if (buffer == nullptr) return "";
    note_split_line();
    const std::streamoff done = buffer->pubseekoff(0, std::ios::cur, std::ios::in);
    return done < 0 ? "" : buffer->view().substr(done);
}

std::string_view next_word(const std::istream& in) {
    std::string_view rest = ahead_of(in);
    if ((in.flags() & std::ios::skipws) != 0) {
        rest.remove_prefix(std::min(rest.find_first_not_of(blanks), rest.size()));
    }
    return rest.substr(0, rest.find_first_of(blanks));
}

std::string_view next_piece(const std::istream& in, char end) {
    std::string_view piece = ahead_of(in);
    piece = piece.substr(0, piece.find(end));
    if (end == '\n') note_whole_line(piece);
    return piece;
}

}  // namespace

std::istream& read_word(std::istream& in, std::string& word) {
    const std::string_view part = next_word(in);
    if (in >> word) mark_as_read(word.data(), part.substr(0, word.size()));
    return in;
}

std::istream& read_until(std::istream& in, std::string& line, char end) {
    const std::string_view part = next_piece(in, end);
    if (std::getline(in, line, end)) mark_as_read(line.data(), part);
    return in;
}

std::istream& read_line(std::istream& in, std::string& line) {
    return read_until(in, line, '\n');
}

std::istream& read_letter(std::istream& in, char& letter) {
    const std::string_view part = next_word(in);
    if (in >> letter) mark_as_read(&letter, part.substr(0, 1));
    return in;
}

void read_word(std::istream& in, char* array, std::streamsize size) {
    const std::string_view part = next_word(in);
    require_room(array, part.size() + 1, size, part);
    std::__istream_extract(in, array, size);
    if (in) mark_as_read(array, part.substr(0, size - 1));
}

std::istream& read_until(std::istream& in, char* array, std::streamsize size, char end) {
    const std::string_view part = next_piece(in, end);
    require_room(array, part.size() + 1, size, part);
    if (in.getline(array, size, end)) mark_as_read(array, part);
    return in;
}

std::istream& read_line(std::istream& in, char* array, std::streamsize size) {
    return read_until(in, array, size, '\n');
}

std::istream& read_before(std::istream& in, char* array, std::streamsize size, char end) {
    const std::string_view part = next_piece(in, end);
    require_room(array, part.size() + 1, size, part);
    mark_as_read(array, part.substr(0, in.get(array, size, end).gcount()));
    return in;
}

std::istream& read_rest_of_line(std::istream& in, char* array, std::streamsize size) {
    return read_before(in, array, size, '\n');
}

std::istream& read_block(std::istream& in, char* array, std::streamsize size) {
    const std::string_view rest = ahead_of(in);
    mark_as_read(array, rest.substr(0, in.read(array, size).gcount()));
    return in;
}

std::istream& read_byte(std::istream& in, char& byte) {
    return read_block(in, &byte, 1);
}

int read_byte(std::istream& in) {
    const std::string_view rest = ahead_of(in);
    const int byte = in.get();
    detail::return_letter(byte == std::char_traits<char>::eof() ? "" : rest.data());
    return byte;
}

std::istream& read_number(std::istream& in, int& number) {
    ahead_of(in);
    return in >> number;
}

void construct(std::istringstream* stream, const std::string& text, std::ios::openmode mode) {
    mark_as_read(std::construct_at(stream, text, mode)->view().data(), text);
}

void construct(std::stringstream* stream, const std::string& text, std::ios::openmode mode) {
    mark_as_read(std::construct_at(stream, text, mode)->view().data(), text);
}

}  // namespace lab::own
