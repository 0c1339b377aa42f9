; Installs for one user, so it needs no administrator. The user's dictionary and settings live elsewhere, and stay.
!include common.nsh
!include MUI2.nsh
!include WordFunc.nsh

!define CLASSES "Software\Classes"
!define DOCUMENT "Proofreader.Manuscript"
!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\Proofreader"

OutFile "${OUTPUT}"
; Fixed, since an upgrade and the uninstaller empty the program's folders.
InstallDir "$LOCALAPPDATA\Programs\Proofreader"

!define MUI_ICON "${FOLDER}/Proofreader.ico"
!define MUI_UNICON "${FOLDER}/Proofreader.ico"
!define MUI_FINISHPAGE_RUN "$INSTDIR\Proofreader.exe"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Japanese
LangString StillOpen ${LANG_ENGLISH} "Proofreader is open. Save your work and close it first."
LangString StillOpen ${LANG_JAPANESE} "Proofreader が起動しています。原稿を保存し、終了してください。"

; Runs the macro ACTION for each file type, with its suffix in $1.
!macro EachSuffix ACTION
  StrCpy $0 0
  ${Do}
    IntOp $0 $0 + 1
    ClearErrors
    ${WordFind} "${SUFFIXES}" "|" "E+$0" $1
    ${IfThen} ${Errors} ${|} ${Break} ${|}
    !insertmacro ${ACTION}
  ${Loop}
!macroend

; Adds to "Open with", and leaves the default program as it is.
!macro Offer
  WriteRegStr HKCU "${CLASSES}\$1\OpenWithProgids" "${DOCUMENT}" ""
!macroend

!macro Withdraw
  DeleteRegValue HKCU "${CLASSES}\$1\OpenWithProgids" "${DOCUMENT}"
!macroend

; Windows lets nobody write to a library that is in use.
!macro RemoveProgram
  ${Do}
    ${IfNot} ${FileExists} "$INSTDIR\python\vcruntime140.dll"
      ${Break}
    ${EndIf}
    ClearErrors
    FileOpen $0 "$INSTDIR\python\vcruntime140.dll" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${IfCmd} MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDCANCEL ${||} Abort ${|}
  ${Loop}
  RMDir /r "$INSTDIR\python"
  RMDir /r "$INSTDIR\licences"
  Delete "$INSTDIR\bin\proofreader.cmd"
  RMDir "$INSTDIR\bin"
  Delete "$INSTDIR\Proofreader.exe"
  Delete "$INSTDIR\Proofreader.ico"
!macroend

!macro TellExplorer
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
  !insertmacro RemoveProgram
  SetOutPath "$INSTDIR"
  File /r "${FOLDER}/*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  SetOutPath "$DOCUMENTS" ; the shortcut's working folder
  CreateShortcut "$SMPROGRAMS\Proofreader.lnk" "$INSTDIR\Proofreader.exe"
  WriteRegStr HKCU "${CLASSES}\${DOCUMENT}\DefaultIcon" "" "$INSTDIR\Proofreader.ico"
  WriteRegStr HKCU "${CLASSES}\${DOCUMENT}\shell\open\command" "" '"$INSTDIR\Proofreader.exe" "%1"'
  !insertmacro EachSuffix Offer
  WriteRegStr HKCU "${UNINSTALL}" DisplayName "Proofreader"
  WriteRegStr HKCU "${UNINSTALL}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL}" DisplayIcon "$INSTDIR\Proofreader.ico"
  WriteRegStr HKCU "${UNINSTALL}" UninstallString '"$INSTDIR\uninstall.exe"'
  !insertmacro TellExplorer
SectionEnd

Section Uninstall
  !insertmacro RemoveProgram
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\Proofreader.lnk"
  !insertmacro EachSuffix Withdraw
  DeleteRegKey HKCU "${CLASSES}\${DOCUMENT}"
  DeleteRegKey HKCU "${UNINSTALL}"
  !insertmacro TellExplorer
SectionEnd
