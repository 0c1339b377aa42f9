Target amd64-unicode
Name "Proofreader"
RequestExecutionLevel user
ManifestDPIAware true
VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "Proofreader"
VIAddVersionKey /LANG=0 FileDescription "Proofreader"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright ""
!include FileFunc.nsh
!include LogicLib.nsh
