// What a browser's form sends: in the query, or in a body of either kind.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "server/http/message.hpp"

namespace stringlab::server {

class Form {
public:
    struct Field {
        std::string name;
        std::string value;
        /// As the client gave it: a label, and never a path to use.
        std::string file_name{};
    };

    /// Throws Refusal if the body is broken.
    explicit Form(const HttpRequest& request);

    bool has(std::string_view name) const;
    /// Empty if it is missing.
    std::string text(std::string_view name) const;
    std::string trimmed(std::string_view name) const;
    std::vector<std::string> all(std::string_view name) const;
    /// Nothing if no file was chosen.
    std::optional<Field> file(std::string_view name) const;
    std::vector<Field> files(std::string_view name) const;

private:
    void add(Field field);
    void read_pairs(std::string_view text);
    void read_parts(std::string_view body, const std::string& boundary);

    std::vector<Field> fields_;
};

std::string url_encoded(std::string_view text);

}  // namespace stringlab::server
