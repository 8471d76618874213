#include "server/http/form.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <charconv>

#include "base/language.hpp"
#include "base/text.hpp"

namespace stringlab::server {
namespace {

std::string url_decoded(std::string_view text) {
    std::string bytes;
    for (std::size_t i = 0; i < text.size(); ++i) {
        unsigned char byte = 0;
        const char* digits = text.data() + i + 1;
        if (text[i] == '%' && i + 2 < text.size() &&
            std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2) {
            bytes += static_cast<char>(byte);
            i += 2;
        } else {
            bytes += text[i] == '+' ? ' ' : text[i];
        }
    }
    return bytes;
}

/// Of `; name="value"` or `; name=value` in a header.
std::string attribute(std::string_view header, const std::string& name) {
    for (const std::string& start : {"; " + name + '=', ';' + name + '='}) {
        const std::size_t found = header.find(start);
        if (found == std::string_view::npos) continue;
        const std::string_view rest = header.substr(found + start.size());
        if (rest.starts_with('"')) return std::string(rest.substr(1, rest.find('"', 1) - 1));
        return std::string(rest.substr(0, rest.find_first_of(";\r")));
    }
    return "";
}

[[noreturn]] void refuse_broken_form() {
    throw Refusal(Status::bad_request, tr("The form did not arrive whole. Please send it again."));
}

}  // namespace

Form::Form(const HttpRequest& request) {
    const std::string type = request.header("content-type");
    if (type.starts_with("multipart/form-data")) {
        read_parts(request.body, attribute(type, "boundary"));
    } else if (type.starts_with("application/x-www-form-urlencoded")) {
        read_pairs(request.body);
    }
    read_pairs(request.query());
}

void Form::add(Field field) {
    constexpr std::size_t most_fields = 1000;
    if (fields_.size() == most_fields) {
        throw Refusal(Status::too_large, tr("The form has more than 1,000 fields."));
    }
    fields_.push_back(std::move(field));
}

void Form::read_pairs(std::string_view text) {
    while (!text.empty()) {
        const std::string_view pair = text.substr(0, text.find('&'));
        text.remove_prefix(std::min(text.size(), pair.size() + 1));
        const std::string_view name = pair.substr(0, pair.find('='));
        add({url_decoded(name), url_decoded(pair.substr(std::min(pair.size(), name.size() + 1)))});
    }
}

void Form::read_parts(std::string_view body, const std::string& boundary) {
    constexpr std::size_t longest_boundary = 70;
    const std::string line = "\r\n--" + boundary;
    if (boundary.size() > longest_boundary || !body.starts_with(line.substr(2))) {
        refuse_broken_form();
    }
    body.remove_prefix(line.size() - 2);
    while (!body.starts_with("--")) {
        const std::size_t end = body.find(line);
        const std::string_view part = body.substr(0, end);
        const std::size_t gap = part.find("\r\n\r\n");
        if (end == std::string_view::npos || gap == std::string_view::npos) refuse_broken_form();
        const std::string_view head = part.substr(0, gap);
        add({attribute(head, "name"), std::string(part.substr(gap + 4)),
             attribute(head, "filename")});
        body.remove_prefix(end + line.size());
    }
}

bool Form::has(std::string_view name) const {
    return std::ranges::find(fields_, name, &Field::name) != fields_.end();
}

std::string Form::text(std::string_view name) const {
    const auto found = std::ranges::find(fields_, name, &Field::name);
    return found == fields_.end() ? "" : found->value;
}

std::string Form::trimmed(std::string_view name) const {
    return std::string(trim(text(name)));
}

std::vector<std::string> Form::all(std::string_view name) const {
    std::vector<std::string> values;
    for (const Field& field : fields_) {
        if (field.name == name) values.push_back(field.value);
    }
    return values;
}

std::optional<Form::Field> Form::file(std::string_view name) const {
    const auto found = std::ranges::find(fields_, name, &Field::name);
    if (found == fields_.end() || found->file_name.empty()) return std::nullopt;
    return *found;
}

std::vector<Form::Field> Form::files(std::string_view name) const {
    std::vector<Field> chosen;
    for (const Field& field : fields_) {
        if (field.name == name && !field.file_name.empty()) chosen.push_back(field);
    }
    return chosen;
}

std::string url_encoded(std::string_view text) {
    std::string encoded;
    for (const char letter : text) {
        const auto byte = static_cast<unsigned char>(letter);
        const bool plain = byte < 0x80 && (std::isalnum(byte) != 0 || byte == '-');
        encoded += plain ? std::string(1, letter) : fmt::format("%{:02X}", byte);
    }
    return encoded;
}

}  // namespace stringlab::server
