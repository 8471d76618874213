// The words of lab::explain.
#include "../protocol/letters.hpp"
#include "recorder.hpp"

namespace lab::detail {
namespace {

std::string describe(const Argument& argument) {
    switch (argument.kind) {
        case Argument::Kind::signed_number:
            return std::to_string(static_cast<std::int64_t>(argument.number));
        case Argument::Kind::unsigned_number: return std::to_string(argument.number);
        case Argument::Kind::letter:
            return stringlab::letter_name(static_cast<unsigned char>(argument.number));
        case Argument::Kind::bits: return stringlab::bit_string(argument.number, argument.count);
        case Argument::Kind::words: break;
    }
    return argument.words;
}

}  // namespace

Argument::Argument(Char letter) : kind(Kind::letter), number(Access::value(letter)) {}
Argument::Argument(Key key) : Argument(Access::value(key)) {}
Argument::Argument(Bits bits) : kind(Kind::bits), number(bits.word), count(bits.count) {}
Argument::Argument(const char* literal) : kind(Kind::words), words(literal) {}

std::string remark_text(std::string_view format, std::initializer_list<Argument> arguments) {
    std::string remark;
    for (const Argument& argument : arguments) {
        const std::size_t hole = format.find("{}");
        if (hole == std::string_view::npos) break;
        remark.append(format.substr(0, hole)).append(describe(argument));
        format.remove_prefix(hole + 2);
    }
    return remark.append(format);
}

}  // namespace lab::detail
