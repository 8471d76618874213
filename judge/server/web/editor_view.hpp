// What an exercise's editor offers under the terms of an assignment.
#pragma once

#include "server/coursework/desk.hpp"

namespace stringlab::server {

/// The draft, or else the first starter, in a language that is on offer.
Source editor_source(const Kit& kit, const Exercise& exercise, const Admission& admission,
                     const std::optional<Source>& draft);

/// For editor.html, and for the form that runs a program.
Json editor_view(const Kit& kit, const Exercise& exercise, const Admission& admission,
                 const Source& shown);

}  // namespace stringlab::server
