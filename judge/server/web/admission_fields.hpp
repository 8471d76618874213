// The part of the assignment form that says which forms, languages and reports count.
#pragma once

#include "server/web/visit.hpp"

namespace stringlab::server {

/// The form has one setting for all exercises. It shows that of the first that has a use for one.
Admission shown_admission(const Kit& kit, const Assignment& assignment);

/// For admission-fields.html.
Json admission_view(const Kit& kit, const Assignment& assignment);

/// Nothing if the fields are as they were shown, so that saving the form states no key unasked.
std::optional<Admission> changed_admission(const Form& form, const Admission& shown);

}  // namespace stringlab::server
