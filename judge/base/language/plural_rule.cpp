#include "base/language/plural_rule.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "base/error.hpp"
#include "base/text.hpp"

namespace stringlab {
namespace {

class PluralRule {
public:
    using Value = std::uint64_t;

    PluralRule(std::string_view rule, Value count) : rest_(rule), count_(count) {}

    Value whole() {
        constexpr std::size_t longest = 1000;
        require(rest_.size() <= longest);
        const Value value = conditional();
        require(trim(rest_).empty());
        return value;
    }

private:
    struct Operator {
        std::string_view sign;
        int precedence;
        Value (*apply)(Value, Value);
    };

    static void require(bool holds) {
        if (!holds) throw UsageError("its Plural-Forms has no rule like plural=(n != 1)");
    }

    bool take(std::string_view sign) {
        rest_ = trim(rest_);
        if (!rest_.starts_with(sign)) return false;
        rest_.remove_prefix(sign.size());
        return true;
    }

    Value conditional() {
        const Value condition = binary(1);
        if (!take("?")) return condition;
        const Value if_so = conditional();
        require(take(":"));
        const Value if_not = conditional();
        return condition != 0 ? if_so : if_not;
    }

    Value binary(int least_precedence) {
        static constexpr std::array<Operator, 13> operators{{
            {"||", 1, [](Value a, Value b) -> Value { return a != 0 || b != 0; }},
            {"&&", 2, [](Value a, Value b) -> Value { return a != 0 && b != 0; }},
            {"==", 3, [](Value a, Value b) -> Value { return a == b; }},
            {"!=", 3, [](Value a, Value b) -> Value { return a != b; }},
            {"<=", 4, [](Value a, Value b) -> Value { return a <= b; }},
            {">=", 4, [](Value a, Value b) -> Value { return a >= b; }},
            {"<", 4, [](Value a, Value b) -> Value { return a < b; }},
            {">", 4, [](Value a, Value b) -> Value { return a > b; }},
            {"+", 5, [](Value a, Value b) { return a + b; }},
            {"-", 5, [](Value a, Value b) { return a - b; }},
            {"*", 6, [](Value a, Value b) { return a * b; }},
            {"/", 6, [](Value a, Value b) { return b == 0 ? 0 : a / b; }},
            {"%", 6, [](Value a, Value b) { return b == 0 ? 0 : a % b; }},
        }};
        for (Value left = operand();;) {
            const auto* next = std::ranges::find_if(operators, [&](const Operator& one) {
                return one.precedence >= least_precedence && take(one.sign);
            });
            if (next == operators.end()) return left;
            left = next->apply(left, binary(next->precedence + 1));
        }
    }

    Value operand() {
        if (take("n")) return count_;
        if (take("!")) return operand() == 0 ? 1 : 0;
        Value value = 0;
        if (take("(")) {
            value = conditional();
            require(take(")"));
            return value;
        }
        const auto parsed = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
        require(parsed.ec == std::errc());
        rest_.remove_prefix(static_cast<std::size_t>(parsed.ptr - rest_.data()));
        return value;
    }

    std::string_view rest_;
    Value count_;
};

}  // namespace

std::uint64_t plural_form(std::string_view rule, std::uint64_t count) {
    return PluralRule(rule, count).whole();
}

}  // namespace stringlab
