#include "core/views/page.hpp"

#include <nlohmann/json.hpp>

#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

std::string filled_page(const std::string& page, const nlohmann::ordered_json& data) {
    const ScratchFolder root;
    write_file(root.path() / "exercises" / "lab.hpp", "");
    write_file(root.path() / "judge/explore/pages/page.html", page);
    write_file(root.path() / "judge/explore/pages/part.html", "<i>{{name}}</i>");
    write_file(root.path() / "judge/explore/pages/part.js", "f({{name}});");
    return render_page(Kit(root.path()), "explore/pages/page.html", data);
}

TEST(Page, TextStaysText) {
    EXPECT_EQ(filled_page("{{name}}", {{"name", "<b a=\"'&\x1B\xFF{{name}}"}}),
              "&lt;b a=&quot;&apos;&amp;\\x1B\\xFF{{name}}");
}

TEST(Page, DataCannotEndItsScript) {
    const nlohmann::ordered_json data{{"name", "</script><!--{{name}}\u2028"}};
    const std::string embedded = filled_page("{{>data}}", data);
    EXPECT_THAT(embedded, Not(HasSubstr("<")));
    EXPECT_EQ(nlohmann::ordered_json::parse(embedded), data);
}

TEST(Page, FillsTemplatesAndCopiesScripts) {
    EXPECT_EQ(filled_page("{{>part.html}}{{>part.js}}", {{"name", "x"}}), "<i>x</i>f({{name}});");
}

TEST(Page, ZeroIsAValueAndNothingIsNot) {
    EXPECT_EQ(filled_page("{{#a}}a{{/a}}{{#b}}b{{/b}}{{#c}}c{{.}}{{/c}}",
                          {{"a", nullptr}, {"b", ""}, {"c", 0}}),
              "c0");
}

TEST(Page, NamesWhatIsBroken) {
    EXPECT_THAT(error_of([] { filled_page("{{#open}}", {}); }),
                HasSubstr("page.html is a broken template"));
    EXPECT_THAT(error_of([] { filled_page("{{>gone.css}}", {}); }), HasSubstr("gone.css"));
}

}  // namespace
}  // namespace stringlab
