; Proofreader.exe, which gives the editor its own name and icon in Explorer, and opens no console.
!include common.nsh
OutFile "${FOLDER}/Proofreader.exe"
Icon "${FOLDER}/Proofreader.ico"
SilentInstall silent

Section
  ${GetParameters} $0
  ClearErrors
  Exec '"$EXEDIR\python\pythonw.exe" -m proofreader $0'
  ${If} ${Errors}
    MessageBox MB_ICONSTOP "Proofreader を起動できません。インストールし直してください。$\nProofreader cannot start. Install it again."
  ${EndIf}
SectionEnd
