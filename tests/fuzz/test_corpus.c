/* Replays the fuzzer's corpus, and seeded damage to it, without libFuzzer. */
#include "tests/fuzz/target.h"
#include "tests/mesh/samples.h"

static void replay(const char *path) {
    static const char replacements[] = "0123456789-. \n$\"\0\1\xff";
    sample file;
    sample_load(&file, path);
    assert_true(reader_copes_with(file.bytes, file.size));
    uint64_t seed = file.size;
    for (int trial = 0; trial < (testing_in_full() ? 5000 : 200); ++trial) {
        const size_t place = (size_t)(fabs(random_signed(&seed)) * (double)file.size);
        const char kept = file.bytes[place];
        file.bytes[place] = replacements[trial % (sizeof replacements - 1)];
        if (!reader_copes_with(file.bytes, file.size)) {
            fail_test("%s with byte %zu set to %d", path, place, file.bytes[place]);
        }
        file.bytes[place] = kept;
    }
}

static void the_reader_copes_with_the_corpus(void **state) {
    (void)state;
    for_each_file(CORPUS "*", replay);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_reader_copes_with_the_corpus)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
