#include "core/instrument/instrument.hpp"

#include "base/random.hpp"
#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

std::string function_with(const std::string& instructions) {
    return "\t.type\tf, @function\nf:\n\tpushq\t%rbp\n\tmovq\t%rsp, %rbp\n" + instructions +
           "\tpopq\t%rbp\n\tret\n\t.cfi_endproc\n";
}

const std::string letter_and_counter = R"(	call	_ZNK3lab4CharcvhEv@PLT
	movb	%al, -1(%rbp)
	movl	$0, -8(%rbp)
	cmpl	$9, -8(%rbp)
	movzbl	-1(%rbp), %edx
	movl	(%rsi,%rdx,4), %eax
)";

TEST(Instrument, CodeWithoutPlainLettersIsLeftAsItIs) {
    const std::string source = function_with("\tmovzbl\t(%rdi), %eax\n\tcmpb\t%al, (%rsi)\n");
    EXPECT_EQ(instrumented(source), source);
}

TEST(Instrument, ALetterGetsHooksAndACounterBesideItNone) {
    const std::string text = instrumented(function_with(letter_and_counter));
    EXPECT_THAT(text, HasSubstr("call\tlab_watched_letter@PLT"));
    EXPECT_THAT(text, HasSubstr("leaq -1(%rbp), %rdi"));
    EXPECT_THAT(text,
                HasSubstr("\tmovb\t%al, -1(%rbp)\n\tmovl\t$0, -8(%rbp)\n\tcmpl\t$9, -8(%rbp)\n"));
}

TEST(Instrument, AnyAssemblyKeepsItsEnd) {
    Random random(1);
    const std::string whole =
        function_with(letter_and_counter + "\tpushq\t%rdx\n\tjmp\t.L1\n.L1:\n\trep stosq\n");
    for (int round = 0; round < 3000; ++round) {
        std::string source = whole;
        for (int slips = 0; slips < 6; ++slips) {
            source[random.next() % source.size()] = whole[random.next() % whole.size()];
        }
        ASSERT_THAT(instrumented(source + "\n.end\n"), testing::EndsWith("\n.end\n"));
    }
}

/// The reference as a student would have typed it, with the header's declarations in its place.
std::string plain_reference(const Exercise& exercise) {
    Lines declarations = split(read_file(exercise.header()), '\n');
    std::erase_if(declarations, [](const std::string& line) { return line.starts_with('#'); });
    std::string code = edited_reference(exercise.id, "#include \"" + exercise.id + ".hpp\"",
                                        join(declarations, "\n"));
    code = replace_all(code, "(lab::String ", "(const std::string& ");
    code = replace_all(code, "lab::String", "std::string");
    code = replace_all(code, "remove_prefix(", "erase(0, ");
    code = replace_all(code, "lab::Char", "unsigned char");
    for (const std::string name : {"pattern", "text", "word", "tail", "window"}) {
        code = replace_all(code, name + ".ssize()", "int(" + name + ".size())");
    }
    return code;
}

void expect_the_references_counts(const std::string& compiler, const std::string& id) {
    Toolchain toolchain(test_kit(), compiler, Cache::locate());
    const Exercise& exercise = test_kit().exercise(id);
    SCOPED_TRACE(id + " with " + toolchain.compiler().version());
    const std::string code = plain_reference(exercise);
    const CheckResult result =
        Examiner(toolchain, exercise, {.use_stored_verdicts = false}).check({"plain.cpp", code});
    ASSERT_EQ(result.verdict(), Verdict::accepted) << result.deciding_stage()->message;
    for (const StageResult& stage : result.stages) {
        if (!stage.totals) continue;
        EXPECT_EQ(stage.totals->submission, stage.totals->reference);
    }
}

Lines matcher_ids() {
    Lines ids;
    for (const Exercise* exercise : test_kit().exercises()) {
        if (exercise->is_matcher()) ids.push_back(exercise->id);
    }
    return ids;
}

class EachPlainReference : public testing::TestWithParam<std::string> {};

TEST_P(EachPlainReference, CountsAsItDoesOnLabString) {
    expect_the_references_counts("g++", GetParam());
}

INSTANTIATE_TEST_SUITE_P(Kit, EachPlainReference, testing::ValuesIn(matcher_ids()),
                         [](const auto& each) { return replace_all(each.param, "-", "_"); });

TEST(PlainReferences, SomeCountAlikeWithClang) {
    for (const char* id : {"simon", "bndm", "karp-rabin", "two-way"}) {
        expect_the_references_counts("clang++", id);
    }
}

TEST(PlainReferences, DISABLED_AllCountAlikeWithClang) {
    for (const std::string& id : matcher_ids()) expect_the_references_counts("clang++", id);
}

}  // namespace
}  // namespace stringlab
