// A source in the database and in Redis: its language, its bytes, and its headers as one string.
#pragma once

#include <string>
#include <string_view>

#include "core/assignment/admission.hpp"
#include "core/source/source.hpp"

namespace stringlab::server {

/// Named ID.c or ID.cpp. Throws UsageError unless the language is one of language_names().
Source source_for(const std::string& exercise, const std::string& language, std::string bytes,
                  std::string_view packed = "");

std::string named_language(const Source& source);
/// Empty if it has none.
std::string packed_headers(const Source& source);

/// The source with those of these headers that it includes.
Source with_headers_among(Source source, const std::vector<Source>& headers);

}  // namespace stringlab::server
