#include "core/views/translated_result.hpp"

#include <utility>

#include "base/language.hpp"

namespace stringlab {
namespace {

void translate_failure(Failure& failure) {
    failure.description = translated(failure.description);
    for (std::string& sign : failure.signs) sign = translated(sign);
    auto pictures = std::exchange(failure.translated_pictures, {});
    if (pictures.contains(language())) failure.picture = std::move(pictures[language()]);
}

}  // namespace

bool is_compilers_sentence(const std::string& message, const CheckResult& result) {
    return !result.compiler_output.empty() &&
           replace_all(result.compiler_output.front(), " error: ", " ") == message;
}

CheckResult in_readers_language(CheckResult result) {
    for (StageResult& stage : result.stages) {
        if (!is_compilers_sentence(stage.message, result)) {
            stage.message = translated(stage.message);
        }
        if (stage.failure) translate_failure(*stage.failure);
    }
    result.reading = translated(result.reading);
    for (std::string& line : result.advice) {
        const bool is_code = line.starts_with(' ');
        if (!is_code) line = translated(line);
    }
    return result;
}

}  // namespace stringlab
