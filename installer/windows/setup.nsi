; The installer. package.sh defines VERSION, STAGE, ICON, KILOBYTES and OUTPUT.
; All that it writes is the user's own, so it needs no administrator.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
Name "Vértice"
BrandingText "Vértice ${VERSION}"
OutFile "${OUTPUT}"

!define PROGRAM_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Vertice"
!define STUDY_KEY "Software\Classes\Vertice.Study"
!define SUFFIX_KEY "Software\Classes\.vertice"
InstallDir "$LOCALAPPDATA\Programs\Vertice"
InstallDirRegKey HKCU "${PROGRAM_KEY}" InstallLocation

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_WELCOMEFINISHPAGE_BITMAP "${NSISDIR}/Contrib/Graphics/Wizard/nsis3-metro.bmp"
!define MUI_FINISHPAGE_RUN "$INSTDIR\vertice.exe"
!define MUI_LICENSEPAGE_BUTTON "$(^NextBtn)"
!define MUI_LICENSEPAGE_TEXT_BOTTOM "$(freeSoftware)"
!define MUI_LANGDLL_ALLLANGUAGES
!define MUI_LANGDLL_WINDOWTITLE "Vértice"
!define MUI_LANGDLL_INFO "Escolha o idioma. Choose the language."
!define MUI_LANGDLL_REGISTRY_ROOT HKCU
!define MUI_LANGDLL_REGISTRY_KEY "${PROGRAM_KEY}"
!define MUI_LANGDLL_REGISTRY_VALUENAME InstallerLanguage
!insertmacro MUI_PAGE_LICENSE "${STAGE}/LICENSE.txt"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(whatGoes)"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE PortugueseBR
!insertmacro MUI_RESERVEFILE_LANGDLL

LangString freeSoftware ${LANG_ENGLISH} "Vértice is free software. The licences of its libraries are installed with it."
LangString freeSoftware ${LANG_PORTUGUESEBR} "O Vértice é software livre. As licenças das suas bibliotecas são instaladas com ele."
LangString isRunning ${LANG_ENGLISH} "Vértice is open. Save your work, close it, and try again."
LangString isRunning ${LANG_PORTUGUESEBR} "O Vértice está aberto. Salve o seu trabalho, feche-o e tente de novo."
LangString cannotWrite ${LANG_ENGLISH} "You cannot write to $INSTDIR. Choose a folder of your own."
LangString cannotWrite ${LANG_PORTUGUESEBR} "Você não pode gravar em $INSTDIR. Escolha uma pasta sua."
LangString whatGoes ${LANG_ENGLISH} "Vértice and its settings will be removed. Your studies, imported tables and unsaved work stay."
LangString whatGoes ${LANG_PORTUGUESEBR} "O Vértice e as suas preferências serão removidos. Ficam os seus estudos, as tábuas importadas e o trabalho não salvo."
LangString study ${LANG_ENGLISH} "Vértice study"
LangString study ${LANG_PORTUGUESEBR} "Estudo do Vértice"
LangString manual ${LANG_ENGLISH} "README.html"
LangString manual ${LANG_PORTUGUESEBR} "README.pt-BR.html"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "Vértice"
VIAddVersionKey /LANG=0 FileDescription "Vértice's installer"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "GNU General Public License, version 3 or later"

; Windows does not let a running program be opened for writing.
!macro requireClosed program
    ${DoWhile} ${FileExists} "${program}"
        ClearErrors
        FileOpen $0 "${program}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(isRunning)" /SD IDCANCEL IDRETRY`
            Abort
        ${EndIf}
    ${Loop}
!macroend

!macro tellShellOfFileTypes
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Function .onInit
    !insertmacro MUI_LANGDLL_DISPLAY
FunctionEnd

Function un.onInit
    !insertmacro MUI_UNGETLANGUAGE
FunctionEnd

Section
    ClearErrors
    CreateDirectory "$INSTDIR"
    GetTempFileName $0 "$INSTDIR"
    ${If} ${Errors}
        MessageBox MB_ICONSTOP "$(cannotWrite)" /SD IDOK
        Abort
    ${EndIf}
    Delete "$0"

    ; An older version goes first, so that none of its files stays.
    ReadRegStr $1 HKCU "${PROGRAM_KEY}" InstallLocation
    ${If} $1 != ""
    ${AndIf} ${FileExists} "$1\uninstall.exe"
        !insertmacro requireClosed "$1\vertice.exe"
        !insertmacro requireClosed "$1\vertice-cli.exe"
        ExecWait '"$1\uninstall.exe" /S /KEEPSETTINGS _?=$1'
        Delete "$1\uninstall.exe"
        RMDir "$1"
    ${EndIf}

    SetOutPath "$INSTDIR"
    File /r "${STAGE}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    CreateDirectory "$SMPROGRAMS\Vértice"
    CreateShortcut "$SMPROGRAMS\Vértice\Manual.lnk" "$INSTDIR\manual\$(manual)"
    SetOutPath "$DOCUMENTS" ; where the shortcut starts, and so where files are first looked for
    CreateShortcut "$SMPROGRAMS\Vértice\Vértice.lnk" "$INSTDIR\vertice.exe"

    WriteRegStr HKCU "${SUFFIX_KEY}" "" Vertice.Study
    WriteRegStr HKCU "${STUDY_KEY}" "" "$(study)"
    WriteRegStr HKCU "${STUDY_KEY}\DefaultIcon" "" "$INSTDIR\vertice.exe,0"
    WriteRegStr HKCU "${STUDY_KEY}\shell\open\command" "" '"$INSTDIR\vertice.exe" "%1"'
    !insertmacro tellShellOfFileTypes

    WriteRegStr HKCU "${PROGRAM_KEY}" DisplayName "Vértice"
    WriteRegStr HKCU "${PROGRAM_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${PROGRAM_KEY}" DisplayIcon "$INSTDIR\vertice.exe,0"
    WriteRegStr HKCU "${PROGRAM_KEY}" Publisher "The Vértice project"
    WriteRegStr HKCU "${PROGRAM_KEY}" InstallerLanguage $LANGUAGE
    WriteRegStr HKCU "${PROGRAM_KEY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${PROGRAM_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${PROGRAM_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${PROGRAM_KEY}" EstimatedSize ${KILOBYTES}
    WriteRegDWORD HKCU "${PROGRAM_KEY}" NoModify 1
    WriteRegDWORD HKCU "${PROGRAM_KEY}" NoRepair 1
SectionEnd

Section Uninstall
    !insertmacro requireClosed "$INSTDIR\vertice.exe"
    !insertmacro requireClosed "$INSTDIR\vertice-cli.exe"
    !include "${STAGE}/../remove.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"

    Delete "$SMPROGRAMS\Vértice\Manual.lnk"
    Delete "$SMPROGRAMS\Vértice\Vértice.lnk"
    RMDir "$SMPROGRAMS\Vértice"
    DeleteRegKey HKCU "${SUFFIX_KEY}"
    DeleteRegKey HKCU "${STUDY_KEY}"
    DeleteRegKey HKCU "${PROGRAM_KEY}"
    !insertmacro tellShellOfFileTypes

    ${GetParameters} $0
    ClearErrors
    ${GetOptions} $0 /KEEPSETTINGS $1
    ${If} ${Errors}
        DeleteRegKey HKCU "Software\vertice"
        RMDir /r "$LOCALAPPDATA\cache\vertice"
        RMDir "$LOCALAPPDATA\cache"
        ; Kept mortality tables and unsaved work are the user's, so these folders only go if they are empty.
        RMDir "$LOCALAPPDATA\vertice\recovery"
        RMDir "$LOCALAPPDATA\vertice"
    ${EndIf}
SectionEnd
