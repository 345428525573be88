#include "scanner/prologue.h"
