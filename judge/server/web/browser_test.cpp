// With $STRINGLAB_PICTURES set to a folder, this also leaves a picture of each page at both widths.
#include <fmt/format.h>
#include <sodium.h>

#include <thread>

#include "server/testing/driven_browser.hpp"
#include "server/testing/live_course.hpp"
#include "server/testing/sample_programs.hpp"

namespace stringlab::server {
namespace {

const std::string skips_overlaps = R"(#include "brute-force.hpp"

std::vector<int> find_all(lab::String pattern, lab::String text) {
    const int m = pattern.size(), n = text.size();
    std::vector<int> starts;
    for (int window = 0; window + m <= n; ++window) {
        int i = 0;
        while (i < m && pattern[i] == text[window + i]) ++i;
        if (i < m) continue;
        starts.push_back(window);
        window += m - 1;
    }
    return starts;
}
)";

class InChromium : public testing::Test {
public:
    /// No page may be wider than its window.
    void look(const std::string& name) const {
        for (const int width : {390, 1280}) {
            resize(width, 900);
            EXPECT_LE(browser.run("return document.documentElement.scrollWidth"), width) << name;
            const Json height = browser.run("return document.documentElement.scrollHeight");
            photograph(fmt::format("{}-{}", name, width), width, height.get<int>());
        }
    }

    void photograph(const std::string& name, int width, int height) const {
        const auto pictures = environment("STRINGLAB_PICTURES");
        if (!pictures) return;
        resize(width, height);
        // A frame is painted by another process, which gives no sign when it is done.
        if (browser.run("scrollTo(0, 0); return frames.length") != 0) {
            std::this_thread::sleep_for(std::chrono::seconds(3));
        }
        const auto text = browser.devtools("Page.captureScreenshot", Json::object())
                              .at("data")
                              .get<std::string>();
        std::string png(text.size(), '\0');
        std::size_t size = 0;
        ASSERT_EQ(
            sodium_base642bin(reinterpret_cast<unsigned char*>(png.data()), png.size(), text.data(),
                              text.size(), nullptr, &size, nullptr, sodium_base64_VARIANT_ORIGINAL),
            0);
        write_file(fs::path(*pictures) / (name + ".png"), png.substr(0, size));
    }

    void resize(int width, int height) const {
        browser.devtools(
            "Emulation.setDeviceMetricsOverride",
            {{"width", width}, {"height", height}, {"deviceScaleFactor", 1}, {"mobile", false}});
    }

    void set_online(bool is_online) const {
        browser.devtools("Network.enable", Json::object());
        browser.devtools("Network.setBlockedURLs", {{"urls", is_online ? Lines{} : Lines{"*"}}});
    }

    void log_in(const std::string& id, const std::string& password) const {
        browser.type("form[action='/login'] [name=id]", id);
        browser.type("[name=password]", password + '\n');
        browser.text(".me");
    }

    void write_code(const std::string& code) const {
        browser.run("document.querySelector('.CodeMirror').CodeMirror.setValue(arguments[0])",
                    code);
    }

    std::string code() const {
        browser.text(".CodeMirror");
        return browser.run("return document.querySelector('.CodeMirror').CodeMirror.getValue()")
            .get<std::string>();
    }

    /// Of an element in the page's only frame.
    std::string framed_text(const std::string& section, const std::string& selector) const {
        browser.text(section + " iframe");
        browser.call("/frame", {{"id", 0}});
        std::string text = browser.text(selector);
        browser.call("/frame/parent");
        return text;
    }

    void open_all_details() const {
        browser.run("document.querySelectorAll('details').forEach(part => part.open = true)");
    }

    /// Returns the first student's password.
    std::string set_up_the_course() const {
        browser.open(url + "/setup" + server.program().text_after("/setup"));
        look("setup");
        browser.type("[name=id]", "teacher");
        browser.type("[name=name]", "Sample Instructor");
        browser.type("[name=password]", "a sample password");
        browser.type("[name=again]", "a sample password\n");
        browser.click(".note a[href='/students']");
        write_file(list, "Mã SV,Họ tên,Điểm\n20120001,Sinh Viên Mẫu,\n20120002,Sample Student,\n");
        browser.type("[name=list]", list);
        browser.click("#import button");
        std::string password = browser.text(".password");
        const std::string other = browser.text(".slips li + li .password");
        look("passwords");
        browser.click(".actions a[href='/students']");
        browser.text(".people");
        open_all_details();
        look("students");

        browser.open(url + "/assignments/new");
        browser.type("[name=title]", "Lab 1: first searches");
        browser.run("document.querySelector('[name=deadline]').value = '2099-03-08T23:59'");
        browser.click("#setting .primary");
        EXPECT_EQ(browser.text(".problem"), "Choose at least one exercise.");
        for (const char* id : {"brute-force", "horspool", "b-tree"}) {
            browser.click(fmt::format("[value={}]", id));
        }
        look("setting");
        browser.click("#setting .primary");
        browser.text("#grid");
        server.submit(server.log_in("20120002", other), "brute-force", misses_the_last_window);
        EXPECT_THAT(browser.text("#grid .mistakes"), HasSubstr("Brute force"));
        browser.click("[action='/logout'] button");
        return password;
    }

    void lose_the_connection_and_the_login(const std::string& password) const {
        const std::string page = url + "/exercises/brute-force";
        set_online(false);
        browser.click(".CodeMirror");
        browser.type(".CodeMirror textarea", "// typed without a connection");
        browser.text("#offline:not([hidden])");
        browser.open("about:blank");
        set_online(true);
        Store(folder).run("DELETE FROM logins");
        browser.open(page);
        log_in("20120001", password);
        EXPECT_THAT(browser.text(".CodeMirror"), HasSubstr("// typed without a connection"));
        browser.text("#saved:not([hidden])");
        EXPECT_EQ(browser.run("return localStorage.length"), 0);
        browser.open(page);
        EXPECT_THAT(browser.text(".CodeMirror"), HasSubstr("// typed without a connection"));
    }

    void go_from_wrong_to_accepted() const {
        write_code(replace_all(skips_overlaps, "int window = 0", "int window = zero"));
        browser.click("#code .primary");
        EXPECT_THAT(browser.text(".blamed"), HasSubstr("zero"));
        look("compile-error");

        write_code(skips_overlaps);
        browser.click("#code .primary");
        EXPECT_NE(framed_text("#replay", "button"), "");
        EXPECT_THAT(browser.text("#result"), HasSubstr("Wrong answer"));
        photograph("readme", 1440, 1010);
        look("wrong-answer");

        write_code(replace_all(skips_overlaps, "window += m - 1;", ""));
        browser.click("#code .primary");
        browser.text("#standing .accepted");
        open_all_details();
        browser.click("#hints button");
        browser.text("#hints li");
        browser.click("#race button");
        EXPECT_THAT(framed_text("#study", "table"), HasSubstr("brute-force.cpp"));
        look("race");
        browser.run("document.querySelector('#study iframe').remove()");
        browser.click("#trace button");
        EXPECT_NE(framed_text("#study", "button"), "");
        look("trace");
        write_file(scratch.path() / "notes.txt", "no code");
        browser.open(url);
        open_all_details();
        browser.type("[name=file]", scratch.path() / "notes.txt");
        browser.click("[action$=upload] button");
        EXPECT_THAT(browser.text(".problem"), HasSubstr("Nothing was submitted."));
        look("uploaded");
        for (const auto& [name, path] : {std::pair("attempt", "/attempts/3"),
                                         {"account", "/account"},
                                         {"problem", "/students"},
                                         {"home", "/"}}) {
            browser.open(url + path);
            look(name);
        }
    }

    void look_after_the_class() const {
        look("course");
        browser.click("a[href='/assignments/1']");
        browser.click("#grid a[href$='/students/3']");
        browser.click("section summary");
        browser.type("[name=mark]", ".5");
        browser.type("[name=reason]", "Explained it in class\n");
        EXPECT_THAT(browser.text(".note"), HasSubstr("Explained it in class"));
        look("work");

        browser.open(url + "/assignments/1/extensions");
        browser.type("[name=students]", "20120001\n20120002");
        browser.run("document.querySelector('[name=until]').value = '2099-03-10T23:59'");
        browser.click("form.card .primary");
        EXPECT_THAT(browser.text(".people"), HasSubstr("2099-03-10 23:59"));
        look("extensions");

        browser.click(".tabs a[href$=rejudge]");
        browser.click("[value=start]");
        browser.text("[value=apply]");
        look("rejudge");
        browser.click("[value=apply]");
        browser.text("#grid");
        look("grid");
        browser.click("a[href='?hide']");
        browser.text("a[href='?']");
        EXPECT_THAT(browser.text("#grid"), Not(HasSubstr("Sample Student")));
        look("projector");
    }

    void take_the_marks() const {
        browser.click(".tabs a[href$=marks]");
        browser.type("[name=gradebook]", list);
        browser.click("form.card .primary");
        browser.click("#gradebook");
        open_all_details();
        look("marks");
        const fs::path filled = browser.downloads() / "gradebook-filled.csv";
        wait_until("the download", [&] { return fs::exists(filled) && fs::file_size(filled) > 0; });
        EXPECT_EQ(read_file(filled),
                  "Mã SV,Họ tên,Điểm\n20120001,Sinh Viên Mẫu,10\n20120002,Sample Student,0.5\n");
    }

    void start_a_c_program_without_losing_code(const std::string& page) const {
        browser.open(page);
        write_code("int mine;");
        browser.click("#starters [value='c++']");
        browser.click("#starters [value=c]");
        const std::string started = code();
        EXPECT_THAT(started, testing::AllOf(HasSubstr("<stdio.h>"), Not(HasSubstr("find_all")),
                                            testing::EndsWith("\n// int mine;\n")));
        browser.text("#saved:not([hidden])");
        browser.open(page);
        EXPECT_EQ(browser.text("#file"), "brute-force.c");

        set_online(false);
        browser.click("#language [value='c++']");
        browser.text("#offline:not([hidden])");
        browser.open("about:blank");
        set_online(true);
        browser.open(page);
        EXPECT_EQ(browser.text("#file"), "brute-force.cpp");
        EXPECT_EQ(code(), started);
        browser.click("#language [value=c]");
    }

    ScratchFolder scratch;
    fs::path folder = scratch.path() / "course";
    fs::path list = scratch.path() / "list.csv";
    RunningServer server{stringlab_executable(), folder};
    std::string url = fmt::format("http://127.0.0.1:{}", server.port());
    DrivenBrowser browser;
};

TEST_F(InChromium, FromTheFirstLoginToTheGradebookAndFromWrongToAccepted) {
    const std::string password = set_up_the_course();
    browser.text("[action='/login']");
    look("login");
    log_in("20120001", password);
    browser.click(".tiles a");
    browser.text(".CodeMirror");
    lose_the_connection_and_the_login(password);
    go_from_wrong_to_accepted();
    browser.click("[action='/logout'] button");
    log_in("teacher", "a sample password");
    look_after_the_class();
    take_the_marks();
    EXPECT_THAT(browser.errors(), testing::IsEmpty());
}

TEST_F(InChromium, FromAStarterInCThroughARunToAccepted) {
    const std::string password = set_up_the_course();
    log_in("teacher", "a sample password");
    browser.open(url + "/assignments/1/edit");
    browser.click("[name=reports] [value=count]");
    browser.click("#setting .primary");
    browser.text(".note a[href$=rejudge]");
    browser.click("[action='/logout'] button");

    log_in("20120001", password);
    start_a_c_program_without_losing_code(url + "/exercises/brute-force");
    EXPECT_THAT(browser.text("#takes"), HasSubstr("at least the count"));
    write_code(replace_all(c_program, "<= n", "< n"));
    browser.click(".tools summary");
    browser.run("document.querySelector('[name=input]').value = ''");
    browser.type("[name=input]", "ababab\nab");
    browser.click("#input button");
    EXPECT_EQ(trim(browser.text("#run pre")), "0 2");
    browser.click("#code .primary");
    EXPECT_NE(browser.text("#result > .reading:first-child"), "");
    EXPECT_THAT(browser.text("#result"), HasSubstr("The expected output"));
    look("program");

    write_file(scratch.path() / "brute-force.c", includes_the_search);
    write_file(scratch.path() / "search.h", search_header);
    open_all_details();
    browser.type("[name=file]",
                 fmt::format("{0}/brute-force.c\n{0}/search.h", scratch.path().string()));
    browser.click("[action$=upload] button");
    browser.text("#result h2 .accepted");
    look("attempt-with-header");
    EXPECT_THAT(browser.errors(), testing::IsEmpty());
}

}  // namespace
}  // namespace stringlab::server
