#include <ival.h>

const char *ival_version(void)
{
    return PACKAGE_VERSION;
}
