/* The WinRT class UISettings, which Wine 8 lacks. Qt asks it for the system's colours, and aborts without it. */
#include <windows.h>

typedef struct { void **methods; } Object;

static HRESULT WINAPI query(Object *self, REFIID id, void **result) { *result = self; return S_OK; }
static ULONG WINAPI count(Object *self) { return 1; }
static HRESULT WINAPI refuse(Object *self) { return E_NOTIMPL; }

static HRESULT WINAPI colour(Object *self, int type, BYTE *argb) {
    static const BYTE background[] = {255, 255, 255, 255}, text[] = {255, 0, 0, 0}, accent[] = {255, 0, 120, 215};
    memcpy(argb, type == 0 ? background : type == 1 ? text : accent, 4);
    return S_OK;
}

static void *settings_methods[] = {query, count, count, refuse, refuse, refuse, colour, refuse, refuse};
static Object settings = {settings_methods};

static HRESULT WINAPI create(Object *self, void **result) { *result = &settings; return S_OK; }

static void *factory_methods[] = {query, count, count, refuse, refuse, refuse, create};
static Object factory = {factory_methods};

__declspec(dllexport) HRESULT WINAPI DllGetActivationFactory(void *name, void **result) {
    *result = &factory;
    return S_OK;
}
